// The C++ library's headers. A vector's iterator is a plain pointer, as in Visual C++ 6, so that it is lowered as one.
// Every other iterator is an `__iterator`, whose second argument says what it walks: links, text, or backwards.

const COMPARISONS = ["==", "!=", "<", ">", "<=", ">="];

const comparisons = (type: string): string =>
  COMPARISONS.map((sign) => `bool operator${sign}(const ${type}&) const;`).join(" ");

/** Declares something once for pointers and once for other iterators, where `RANGE` stands for two of them. */
const withRanges = (declaration: string): string =>
  `template <class U> ${declaration.replace("RANGE", "const U*, const U*")};
  template <class U, class Walk> ${declaration.replace("RANGE", "__iterator<U, Walk>, __iterator<U, Walk>")};`;

const std = (text: string): string => `namespace std {${text}}`;

/** What every header of Visual C++'s library brought with it. */
const core = `
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <math.h>
#include <ctype.h>
${std(`
struct __links {}; struct __text {}; struct __output {};
template <class T, class Walk> class __iterator { public:
  __iterator(); T& operator*() const; T* operator->() const; T& operator[](int) const; Walk base() const;
  __iterator& operator++(); __iterator operator++(int); __iterator& operator--(); __iterator operator--(int);
  __iterator& operator+=(int); __iterator& operator-=(int); __iterator operator+(int) const; __iterator operator-(int) const;
  int operator-(const __iterator&) const; ${comparisons("__iterator")}
};
template <class A, class B> struct pair {
  typedef A first_type; typedef B second_type; A first; B second;
  pair(); pair(A, B); template <class C, class D> pair(const pair<C, D>&); ${comparisons("pair")}
};
template <class A, class B> pair<A, B> make_pair(A, B);
template <class T> struct less { bool operator()(const T&, const T&) const; };
template <class T> struct greater { bool operator()(const T&, const T&) const; };
template <class T> struct equal_to { bool operator()(const T&, const T&) const; };
template <class T> void swap(T&, T&);
template <class T> T (min)(T, T); template <class T> T (max)(T, T);
template <class T, class F> T (min)(T, T, F); template <class T, class F> T (max)(T, T, F);
template <class I> int distance(I, I); template <class I> void advance(I&, int);
template <class I> I next(I, int = 1); template <class I> I prev(I, int = 1);
template <class C> __output back_inserter(C&); template <class C> __output front_inserter(C&);
template <class C, class I> __output inserter(C&, I);
template <class T, int N> T* begin(T (&)[N]); template <class T, int N> T* end(T (&)[N]);
template <class T> struct numeric_limits {
  static T (min)(); static T (max)(); static T lowest(); static T epsilon(); static T infinity(); static T quiet_NaN();
};
class istream;
template <class T> struct istreambuf_iterator { istreambuf_iterator(); istreambuf_iterator(istream&); };
`)}
#include <__string>
`;

const SEARCHES = "find rfind find_first_of find_last_of find_first_not_of find_last_not_of".split(" ");

function stringClass(name: string, char: string): string {
  const text = `const ${name}&`;
  const search = (member: string): string => {
    const start = /^r|last/.test(member) ? "npos" : "0";
    return [text, char].map((sought) => `size_t ${member}(${sought}, size_t = ${start}) const;`).join(" ");
  };
  /** The ways to give text to a member. */
  const taking = (start: string): string =>
    [text, `${text}, size_t, size_t`, `const ${char}*, size_t`, `size_t, ${char}`]
      .map((way) => `${start}${way});`)
      .join(" ");
  return `class ${name} { public:
  typedef size_t size_type; typedef ${char} value_type; static const size_t npos = 4294967295U;
  typedef __iterator<${char}, __text> iterator, const_iterator; typedef __iterator<${char}, iterator> reverse_iterator, const_reverse_iterator;
  ${name}(); ${name}(const ${char}*); ${name}(const ${char}*, size_t); ${name}(${text}, size_t, size_t = npos); ${name}(size_t, ${char});
  ${name}(istreambuf_iterator<${char}>, istreambuf_iterator<${char}>); ${withRanges(`${name}(RANGE)`)}
  ${name}& operator=(${text}); ${name}& operator=(${char}); ${name}& operator+=(${text}); ${name}& operator+=(${char});
  size_t size() const; size_t length() const; size_t capacity() const; bool empty() const;
  const ${char}* c_str() const; const ${char}* data() const; size_t copy(${char}*, size_t, size_t = 0) const;
  ${char}& operator[](size_t) const; ${char}& at(size_t) const; ${char}& front() const; ${char}& back() const;
  iterator begin() const; iterator end() const; reverse_iterator rbegin() const; reverse_iterator rend() const;
  ${name} substr(size_t = 0, size_t = npos) const; int compare(${text}) const; int compare(size_t, size_t, ${text}) const;
  int compare(size_t, size_t, ${text}, size_t, size_t) const;
  ${SEARCHES.map(search).join("\n  ")}
  ${["append(", "assign(", "insert(size_t, ", "replace(size_t, size_t, "].map((start) => taking(`${name}& ${start}`)).join("\n  ")}
  ${withRanges(`${name}& append(RANGE)`)} ${withRanges(`${name}& assign(RANGE)`)}
  ${name}& erase(size_t = 0, size_t = npos); iterator erase(iterator); iterator erase(iterator, iterator);
  iterator insert(iterator, ${char}); void insert(iterator, size_t, ${char}); ${name}& replace(iterator, iterator, ${text});
  void push_back(${char}); void pop_back(); void clear(); void resize(size_t, ${char} = 0); void reserve(size_t); void swap(${name}&);
  ${name} __set(size_t, ${char}) const;
};
${name} operator+(${text}, ${text}); ${name} operator+(${text}, ${char}); ${name} operator+(${char}, ${text});
${COMPARISONS.map((sign) => `bool operator${sign}(${text}, ${text});`).join(" ")}
${Object.entries({
  stoi: "int",
  stol: "long",
  stoul: "unsigned long",
  stoll: "long long",
  stoull: "unsigned long long",
})
  .map(([parser, type]) => `${type} ${parser}(${text}, size_t* = 0, int = 10);`)
  .join(" ")}
float stof(${text}, size_t* = 0); double stod(${text}, size_t* = 0);
template <class T> ${name} to_${name}(T);
`;
}

const EXCEPTIONS = {
  exception: ["logic_error", "runtime_error", "bad_alloc", "bad_cast"],
  logic_error: ["invalid_argument", "domain_error", "length_error", "out_of_range"],
  runtime_error: ["range_error", "overflow_error", "underflow_error", "ios_failure"],
};

const strings = std(`
${stringClass("string", "char")}
${stringClass("wstring", "wchar_t")}
class exception { public: exception(); exception(const char*); [text] virtual const char* what() const; };
${Object.entries(EXCEPTIONS)
  .flatMap(([base, names]) =>
    names.map((name) => `class ${name} : public ${base} { public: ${name}(); explicit ${name}(const string&); };`),
  )
  .join("\n")}
`);

const container = (name: string, item: string, iterator: string): string => `
  typedef ${item} value_type; typedef size_t size_type; typedef int difference_type;
  typedef value_type& reference; typedef const value_type& const_reference;
  typedef ${iterator} iterator; typedef iterator const_iterator;
  typedef __iterator<value_type, iterator> reverse_iterator, const_reverse_iterator;
  ${name}(); ${withRanges(`${name}(RANGE)`)}
  size_t size() const; bool empty() const; void clear(); void swap(${name}&); ${comparisons(name)}
  iterator begin() const; iterator end() const; iterator cbegin() const; iterator cend() const;
  reverse_iterator rbegin() const; reverse_iterator rend() const;
  iterator erase(iterator); iterator erase(iterator, iterator);`;

const sequence = (name: string, iterator: string, own: string): string => `
#include <__core>
${std(`template <class T> class ${name} { public: ${container(name, "T", iterator)}
  explicit ${name}(size_t); ${name}(size_t, T); void assign(size_t, T); ${withRanges("void assign(RANGE)")}
  T& front() const; T& back() const; void push_back(T); void emplace_back(T); void pop_back(); void resize(size_t); void resize(size_t, T);
  iterator insert(iterator, T); void insert(iterator, size_t, T); ${withRanges("void insert(iterator, RANGE)")}
  ${own}
};`)}`;

const INDEXED = "T& operator[](size_t) const; T& at(size_t) const;";
const FRONT = "void push_front(T); void pop_front();";

const LIST = `${FRONT} void remove(T); void unique(); void sort(); void reverse(); void merge(list&);
  template <class F> void remove_if(F); template <class F> void unique(F); template <class F> void sort(F); template <class F> void merge(list&, F);
  void splice(iterator, list&); void splice(iterator, list&, iterator); void splice(iterator, list&, iterator, iterator);`;

const sorted = (name: string, parameters: string, item: string, own: string): string =>
  std(`template <${parameters}, class Less = less<K> > class ${name} { public:
  typedef K key_type; ${container(name, item, "__iterator<value_type, __links>")}
  explicit ${name}(Less); iterator find(const K&) const; size_t count(const K&) const; size_t erase(const K&);
  iterator lower_bound(const K&) const; iterator upper_bound(const K&) const; pair<iterator, iterator> equal_range(const K&) const;
  ${withRanges("void insert(RANGE)")} ${name.startsWith("multi") ? "iterator" : "pair<iterator, bool>"} insert(value_type);
  ${own}
};`);

const adaptor = (name: string, parameters: string, own: string): string =>
  std(`template <class T, class Container = int${parameters}> class ${name} { public:
  typedef size_t size_type; ${name}(); size_t size() const; bool empty() const; void push(T); void pop(); ${own}
};`);

/** I is an input, J another, and O an output. An algorithm that is listed in `ORDERED` may take a function last. */
const ALGORITHMS = `I find(I, I, T); I find_if(I, I, F); int count(I, I, T); int count_if(I, I, F); void for_each(I, I, F);
bool any_of(I, I, F); bool all_of(I, I, F); bool none_of(I, I, F); O copy(I, I, O); O copy_if(I, I, O, F);
O transform(I, I, O, F); O transform(I, I, J, O, F); void fill(I, I, T); O fill_n(O, int, T); void generate(I, I, F);
void replace(I, I, T, T); void replace_if(I, I, F, T); I remove(I, I, T); I remove_if(I, I, F); void reverse(I, I);
I rotate(I, I, I); I partition(I, I, F); I stable_partition(I, I, F)`;

const ORDERED = `void sort(I, I); void stable_sort(I, I); I unique(I, I); I min_element(I, I); I max_element(I, I);
I lower_bound(I, I, T); I upper_bound(I, I, T); bool binary_search(I, I, T); bool equal(I, I, J); I search(I, I, J, J);
bool next_permutation(I, I); void random_shuffle(I, I); O merge(I, I, J, J, O); O set_union(I, I, J, J, O);
O set_intersection(I, I, J, J, O); O set_difference(I, I, J, J, O); T accumulate(I, I, T)`;

const templates = (declarations: string): string =>
  declarations
    .split(";")
    .map(
      (each) =>
        `template <${[...new Set(each.match(/\b[IJOTF]\b/g))].map((name) => `class ${name}`).join(", ")}> ${each.trim()};`,
    )
    .join("\n");

const algorithm = `#include <__core>\n${std(templates(`${ALGORITHMS};${ORDERED};${ORDERED.replaceAll(")", ", F)")}`))}`;

const FLAGS = {
  ...{
    goodbit: 0,
    eofbit: 1,
    failbit: 2,
    badbit: 4,
    beg: 0,
    cur: 1,
    end: 2,
    in: 1,
    out: 2,
    ate: 4,
    app: 8,
    trunc: 16,
    binary: 32,
  },
  ...{
    skipws: 1,
    unitbuf: 2,
    uppercase: 4,
    showbase: 8,
    showpoint: 0x10,
    showpos: 0x20,
    left: 0x40,
    right: 0x80,
    internal: 0x100,
  },
  ...{ dec: 0x200, oct: 0x400, hex: 0x800, scientific: 0x1000, fixed: 0x2000, boolalpha: 0x4000 },
  ...{ adjustfield: 0x1c0, basefield: 0xe00, floatfield: 0x3000 },
};

const SWITCHES = "boolalpha showbase showpoint showpos skipws unitbuf uppercase".split(" ");
const MANIPULATORS = [
  "endl, ends, flush, ws, dec, hex, oct, left, right, internal, fixed, scientific, defaultfloat",
  ...SWITCHES,
  ...SWITCHES.map((name) => `no${name}`),
];

const SCALARS = [
  "bool",
  "char",
  "signed char",
  "unsigned char",
  "wchar_t",
  "float",
  "double",
  ...["short", "int", "long", "long long"].flatMap((type) => [type, `unsigned ${type}`]),
];
const PRINTABLE = [
  ...SCALARS,
  "const char*",
  "const unsigned char*",
  "const wchar_t*",
  "const void*",
  "const string&",
  "const wstring&",
  "streambuf*",
  "__manipulator",
  "ostream& (*)(ostream&)",
];
const READABLE = [...[...SCALARS, "string", "wstring"].map((type) => `${type}&`), "char*", "wchar_t*", "__manipulator"];

/** One class reads and writes, as in the library, so that no class needs two bases. */
const iostream = `
#include <__core>
#include <locale.h>
${std(`
typedef int streamsize, streampos, streamoff;
struct __manipulator {}; class streambuf {};
extern const __manipulator ${MANIPULATORS.join(", ")};
class ios { public:
  typedef int fmtflags, iostate, openmode, seekdir, pos_type, off_type; typedef ios_failure failure;
  static const int ${Object.entries(FLAGS)
    .map(([name, value]) => `${name} = ${value}`)
    .join(", ")};
  operator bool() const; bool operator!() const; bool good() const; bool eof() const; bool fail() const; bool bad() const;
  int rdstate() const; void clear(int = 0); void setstate(int); int exceptions() const; void exceptions(int);
  int flags() const; int flags(int); int setf(int); int setf(int, int); void unsetf(int);
  int width() const; int width(int); int precision() const; int precision(int); char fill() const; char fill(char);
  streambuf* rdbuf() const; static bool sync_with_stdio(bool = true);
};
class ostream : public ios { public:
  ${PRINTABLE.map((type) => `ostream& operator<<(${type});`).join(" ")}
  ostream& put(char); ostream& write(const char*, int); ostream& flush(); int tellp(); ostream& seekp(int, int = 0);
};
class istream : public ostream { public:
  ${READABLE.map((type) => `istream& operator>>(${type});`).join(" ")}
  int get(); istream& get(char&); istream& get(char*, int, char = '\\n'); int peek(); int gcount() const;
  istream& getline(char*, int, char = '\\n'); istream& getline(wchar_t*, int, wchar_t = L'\\n');
  istream& ignore(int = 1, int = -1); istream& putback(char); istream& unget(); istream& read(char*, int);
  int tellg(); istream& seekg(int, int = 0);
};
typedef ios ios_base, wios; typedef istream iostream, wistream, wiostream; typedef ostream wostream;
extern istream cin, wcin; extern ostream cout, cerr, clog, wcout, wcerr;
istream& getline(istream&, string&, char = '\\n'); istream& getline(istream&, wstring&, wchar_t = L'\\n');
template <class T> struct ostream_iterator { ostream_iterator(ostream&); ostream_iterator(ostream&, const char*); };
`)}`;

const iomanip = `
#include <iostream>
${std(`
__manipulator setw(int); __manipulator setprecision(int); __manipulator setbase(int); __manipulator setfill(char); __manipulator setfill(wchar_t);
__manipulator setiosflags(int); __manipulator resetiosflags(int);
`)}`;

const stringStream = (name: string, text: string, wide = ""): string =>
  `${wide && `[as("${name}")]`} class ${wide}${name} : public istream { public: ${wide}${name}(); explicit ${wide}${name}(const ${text}&, int = 0);
  explicit ${wide}${name}(int); ${text} str() const; void str(const ${text}&); };`;

const fileStream = (name: string): string => `class ${name} : public istream { public:
  ${name}(); ~${name}(); bool is_open() const; void close();
  ${["const char*", "const wchar_t*", "const string&", "const wstring&"].map((path) => `explicit ${name}(${path}, int = 0); void open(${path}, int = 0);`).join(" ")}
}; typedef ${name} w${name};`;

const STREAM_PREFIXES = ["", "i", "o"];

const gcroot = `
template <class T> class gcroot { public: gcroot(); gcroot(T); gcroot& operator=(T); operator T() const; T operator->() const; };
namespace msclr { using ::gcroot; }
`;

const owner = (name: string, handle: string): string => `namespace msclr {
[as("auto_gcroot")] template <class T> class ${name} { public:
  ${name}(); ${name}(${handle}); ~${name}(); ${name}& operator=(${handle}); ${handle} operator->() const; ${handle} get() const;
  ${handle} release(); void reset(); void reset(${handle}); operator bool() const; bool operator!() const;
};}`;

const marshal = `
#include <string>
#include <vcclr.h>
namespace msclr { namespace interop {
template <class To, class From> To marshal_as(From);
ref class marshal_context { public: marshal_context(); template <class To, class From> To marshal_as(From); };
}}`;

const lock = `namespace msclr {
class lock_when; extern const lock_when& lock_later;
ref class lock { public:
  lock(System::Object^); lock(System::Object^, int); lock(System::Object^, System::TimeSpan); lock(System::Object^, const lock_when&); ~lock();
  bool is_locked(); void release(); void acquire(); void acquire(int); void acquire(System::TimeSpan);
  bool try_acquire(int); bool try_acquire(System::TimeSpan);
};}`;

const including = (name: string): string => `#include <${name}>`;

const aliases = (names: string, target: string): Record<string, string> =>
  Object.fromEntries(names.split(" ").map((name) => [name, including(target)]));

export const cppHeaders: Readonly<Record<string, string>> = {
  __core: core,
  __string: strings,
  ...aliases("string utility exception stdexcept functional limits new memory typeinfo", "__core"),
  vector: sequence(
    "vector",
    "T*",
    `${INDEXED} T* data() const; void reserve(size_t); size_t capacity() const; void shrink_to_fit();`,
  ),
  deque: sequence("deque", "T*", `${INDEXED} ${FRONT}`),
  list: sequence("list", "__iterator<T, __links>", LIST),
  map: `${including("__core")}
${sorted("map", "class K, class V", "pair<K, V>", "typedef V mapped_type; V& operator[](K); V& at(const K&) const;")}
${sorted("multimap", "class K, class V", "pair<K, V>", "typedef V mapped_type;")}`,
  set: `${including("__core")}\n${sorted("set", "class K", "K", "")}\n${sorted("multiset", "class K", "K", "")}`,
  stack: `${including("deque")}\n${adaptor("stack", "", "T& top() const;")}`,
  queue: `${including("deque")}\n${including("vector")}\n${including("algorithm")}
${adaptor("queue", "", "T& front() const; T& back() const;")}
${adaptor("priority_queue", ", class Less = less<T> ", "explicit priority_queue(Less); const T& top() const;")}`,
  algorithm,
  ...aliases("numeric", "algorithm"),
  iostream,
  iomanip,
  ...aliases("ios iosfwd istream ostream streambuf iterator locale iostream.h", "iostream"),
  sstream: `${including("iostream")}
${std(STREAM_PREFIXES.map((prefix) => stringStream(`${prefix}stringstream`, "string") + stringStream(`${prefix}stringstream`, "wstring", "w")).join("\n"))}`,
  fstream: `${including("iostream")}\n${std(STREAM_PREFIXES.map((prefix) => fileStream(`${prefix}fstream`)).join("\n"))}`,
  "gcroot.h": gcroot,
  "vcclr.h": `${including("gcroot.h")}\n[text] const wchar_t* PtrToStringChars(System::String^);`,
  "msclr/auto_gcroot.h": `${including("gcroot.h")}\n${owner("auto_gcroot", "T")}`,
  "msclr/auto_handle.h": owner("auto_handle", "T^"),
  ...aliases("msclr/gcroot.h", "gcroot.h"),
  "msclr/lock.h": lock,
  "msclr/marshal.h": marshal,
  ...aliases("msclr/marshal_cppstd.h", "msclr/marshal.h"),
};
