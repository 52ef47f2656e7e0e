import { describe, expect, test } from "vitest";
import { textOf } from "../../src/translator/source/source-file.js";
import { nodesOf, parse, problemsOf, show } from "./front-end.js";

const declarationsOf = (source: string): string => parse(source).declarations.map(show).join("; ");
/** In a function whose parameters are x and y. */
const bodyOf = (source: string) => parse(`void f(int x, int y) {\n${source}\n}`).declarations[0].body.statements;
const statementsOf = (source: string): string => bodyOf(source).map(show).join("; ");

test.each([
  ["a + b * c - d", "((a + (b * c)) - d)"],
  ["a = b += c >>= 2", "(a = (b += (c >>= 2)))"],
  ["a >> b > c >= d", "(((a >> b) > c) >= d)"],
  [
    "a ? b : c ? d : e = f",
    "conditional{condition=a whenTrue=b whenFalse=conditional{condition=c whenTrue=d whenFalse=(e = f)}}",
  ],
  ["(int)x + 1", "(plain<int>(x) + 1)"],
  ["(unsigned long)-1", "plain<unsigned long>((-1))"],
  ["(Byte)-x", "plain<T:Byte>((-x))"],
  ["(x) - 1", "(x - 1)"],
  ["(Keys::Control) & k", "(Keys::Control & k)"],
  ["(Math::PI) * 2", "(Math::PI * 2)"],
  ["(HWND)h", "plain<T:HWND>(h)"],
  ["(Foo*)p", "plain<ptr(T:Foo)>(p)"],
  ["(String^)o", "plain<handle(T:String)>(o)"],
  ["(Object* [])o", "plain<[]ptr(T:Object)>(o)"],
  ["(int __gc[])o", "plain<gc[]int>(o)"],
  ["(int (*)(int))f", "plain<ptr(({int}) => int)>(f)"],
  ["(Foo)(a + b)", "plain<T:Foo>((a + b))"],
  ["(x)(1)", "x(1)"],
  ["(a * b)", "(a * b)"],
  ["(a * b) * c", "((a * b) * c)"],
  ["(a < b) > c", "((a < b) > c)"],
  ["(x)++ - 1", "(postfix{operator=++ operand=x} - 1)"],
  ["int(x) + double()", "(construct{int arguments=[x]} + construct{double arguments=[]})"],
  ["(int(x) + 1)", "(construct{int arguments=[x]} + 1)"],
  ["int::Parse(s) + unsigned int::MaxValue", "(int::Parse(s) + unsigned int::MaxValue)"],
  ["(double::MaxValue) - 1", "(double::MaxValue - 1)"],
  ["a < b && c > d", "((a < b) && (c > d))"],
  ["f(a < b, c > d)", "f((a < b), (c > d))"],
  ["f(x < y, y > (z))", "f((x < y), (y > z))"],
  ["x < y >> 2", "(x < (y >> 2))"],
  ["p->Count < 3 || q > (1)", "((p->Count < 3) || (q > 1))"],
  ["p->Get<int>(1)", "p->Get<int>(1)"],
  ["p->Get<Foo^>()", "p->Get<handle(T:Foo)>()"],
  ["Array::Sort<String^>(a)", "Array::Sort<handle(T:String)>(a)"],
  ["Max<Foo>(a, b)", "Max<T:Foo>(a, b)"],
  ["List<List<int>^>::typeid", "typeof{T:List<handle(T:List<int>)>}"],
  [
    "gcnew Dictionary<String^, List<int>^>()",
    "new{heap=gc T:Dictionary<handle(T:String), handle(T:List<int>)> arguments=[]}",
  ],
  [
    "gcnew array<array<int, 2>^>(3){a, b}",
    "new{heap=gc T:array<handle(T:array<int, 2>)> arguments=[3] initializer={a, b}}",
  ],
  ["new int __gc[2, 3]", "new{heap=gc int lengths=[2, 3]}"],
  ["new String*[n]", "new{ptr(T:String) lengths=[n]}"],
  ["new double[n][3]", "new{[3]double lengths=[n]}"],
  ["__gc new Foo(1)", "new{heap=gc T:Foo arguments=[1]}"],
  ["new (std::nothrow) Foo", "new{T:Foo}"],
  ["new (_NORMAL_BLOCK, __FILE__, __LINE__) Foo", "new{T:Foo}"],
  ["delete[] p", "delete{operand=p isArray}"],
  ["__try_cast<Foo*>(o)", "safe_cast<ptr(T:Foo)>(o)"],
  ["safe_cast<array<int>^>(o)[0]", "safe_cast<handle(T:array<int>)>(o)[0]"],
  ["*dynamic_cast<__box int*>(o)", "(*dynamic_cast<box(int)>(o))"],
  ["a * __box(b)", "(a * __box(b))"],
  ["f(__box(1), __typeof(Int32))", "f(__box(1), typeof{T:Int32})"],
  ["__raise Changed(1)", "Changed(1)"],
  ["__hook(&A::E, a, &B::H)", "__hook((&A::E), a, (&B::H))"],
  [
    "sizeof(int*) + sizeof x + sizeof(x) + sizeof(a[0])",
    "(((sizeof{operand=ptr(int)} + sizeof{operand=x}) + sizeof{operand=T:x}) + sizeof{operand=a[0]})",
  ],
  ["this->default[1, 2]", "this{}->default[1, 2]"],
  ["__super::Run(%x)", "__super::Run((%x))"],
  ["p->~Foo()", "p->~Foo()"],
  ["a.operator+(b)", "a.operator+(b)"],
  ["o->__identifier(class)", "o->class"],
  ['S"a" S"b"', 'S"ab"'],
  ['"a\\x41\\101\\n" L"é"', 'L"aAA\\né"'],
  ['R"x(a\\b")x"', '"a\\\\b\\""'],
  ["'ab' + 0x1e+2 + 017 + 1'000", "((((24930 + 30) + 2) + 15) + 1000)"],
  ["1.5f + .5e1 + 1.", "((1.5 + 5) + 1)"],
  ["Point{1, 2}", "construct{T:Point arguments=[{1, 2}]}"],
  [
    "[&, k](int a) -> int { return a; }",
    "lambda{({a int}) => int body={return{value=a}} captures=[{}, {k isByValue}]}",
  ],
  ["x ? throw 1 : 2", "conditional{condition=x whenTrue=throw{operand=1} whenFalse=2}"],
])("the expression %s", (source, tree) => {
  expect(show(bodyOf(`return ${source};`)[0].value)).toBe(tree);
});

test.each([
  ["Foo* p = 0, q, *r[2];", "variable{p ptr(T:Foo) value=0}, variable{q T:Foo}, variable{r [2]ptr(T:Foo)}"],
  ["Size * p;", "variable{p ptr(T:Size)}"],
  ["a * b + c;", "((a * b) + c)"],
  ["a && f(b);", "(a && f(b))"],
  ["HWND h;", "variable{h T:HWND}"],
  ["Foo^ h = gcnew Foo;", "variable{h handle(T:Foo) value=new{heap=gc T:Foo}}"],
  ["List<int>^% r = l;", "variable{r ref(handle(T:List<int>)) value=l}"],
  ["std::map<int, std::vector<int>> m;", "variable{m T:std::map<int, T:std::vector<int>>}"],
  [
    "Point p(1, 2), q(x), r(Size);",
    "variable{p T:Point arguments=[1, 2]}, variable{q T:Point arguments=[x]}, variable{r T:Point arguments=[Size]}",
  ],
  ["Foo made();", "function{made () => T:Foo}"],
  ["Foo f(a * b), g(int);", "variable{f T:Foo arguments=[(a * b)]}, function{g ({int}) => T:Foo}"],
  ["int (*f)(int, ...) = 0;", "variable{f ptr(({int} ...) => int) value=0}"],
  ["char (&row)[3] = m[0];", "variable{row ref([3]char) value=m[0]}"],
  ['String* names[] = {S"a", S"b",};', 'variable{names []ptr(T:String) value={S"a", S"b"}}'],
  ["int grid __gc[,];", "variable{grid gc[,]int}"],
  ["int __pin* p = &a[0];", "variable{p gcptr(int) value=(&a[0])}"],
  ["const unsigned __int64 n = 1;", "variable{n const unsigned long long value=1}"],
  ["static long long int const n{2};", "variable{modifiers=[static] n const long long value={2}}"],
  ["auto v = 1;", "variable{v auto value=1}"],
  [
    "int value = 1, event = 2; value = event; property * literal + 1;",
    "variable{value int value=1}, variable{event int value=2}; (value = event); ((property * literal) + 1)",
  ],
  [
    "struct P { int x; } p = {1};",
    "class{P category=native members=[variable{access=public x int}]}, variable{p defined value={1}}",
  ],
  ["struct tm* t;", "variable{t ptr(T:tm)}"],
  ["typedef int Id; (Id)-1;", "typedef{Id int}; plain<T:Id>((-1))"],
  ["typedef int Id; { int Id; (Id)-1; }", "typedef{Id int}; {variable{Id int}; (Id - 1)}"],
  ["int Size = 1; (Size) - 1;", "variable{Size int value=1}; (Size - 1)"],
  [
    "if (Foo* f = g()) a(); else if (b & c) ; else d();",
    "if{condition=variable{f ptr(T:Foo) value=g()} then=a() else=if{condition=(b & c) then=empty{} else=d()}}",
  ],
  [
    "for (int i = 0, j = 1; i < j; i++, j--) ;",
    "for{start=variable{i int value=0}, variable{j int value=1} condition=(i < j) step=(postfix{operator=++ operand=i} , postfix{operator=-- operand=j}) body=empty{}}",
  ],
  ["for each (String^ s in all) f(s);", "forEach{handle(T:String) s collection=all body=f(s)}"],
  ["for each (s in all) ;", "forEach{s collection=all body=empty{}}"],
  ["for (const auto& v : all) ;", "forEach{ref(const auto) v collection=all body=empty{}}"],
  [
    "for (std::vector<int>::iterator i = v.begin(); ; ) ;",
    "for{start=variable{i T:std::vector<int>::iterator value=v.begin()} body=empty{}}",
  ],
  [
    "switch (k) { case A::B: case 1: break; default: goto end; } end: ;",
    "switch{subject=k body={case{value=A::B}; case{value=1}; break{}; case{}; goto{label=end}}}; label{end}; empty{}",
  ],
  ["do f(); while (a);", "do{body=f() condition=a}"],
  [
    "try { } catch (Foo*) { } catch (...) { throw; } __finally { }",
    "try{body={} catches=[{parameter={ptr(T:Foo)} body={}}, {body={throw{}}}] finally={}}",
  ],
  ["__asm mov eax, 1", "unparsed«__asm mov eax, 1»"],
])("the statement %s", (source, tree) => {
  expect(statementsOf(source)).toBe(tree);
});

test.each([
  [
    "public __gc __abstract class A : public B, public IC { __property int get_X() = 0; private public: __event D* E; };",
    "class{modifiers=[abstract] A category=ref isOldSyntax bases=[T:B, T:IC] members=[function{access=private modifiers=[property, abstract] get_X () => int}, event{access=public E ptr(T:D)}]}",
  ],
  [
    "__value struct V { int a __nogc[4]; static V op_Addition(V a, V b); };",
    "class{V category=value isOldSyntax members=[variable{access=public a nogc[4]int}, function{access=public modifiers=[static] op_Addition ({a T:V}, {b T:V}) => T:V}]}",
  ],
  [
    "__gc __interface I { void F(); };",
    "class{I category=interface isOldSyntax members=[function{access=public F () => void}]}",
  ],
  [
    "public __value enum E : unsigned char { A = 1, B, };",
    "enum{E category=value underlying=unsigned char enumerators=[{A value=1}, {B}]}",
  ],
  ["public __delegate void D(int);", "delegate{D ({int}) => void}"],
  ["String* Names() [] { }", "function{Names () => []ptr(T:String) body={}}"],
  ["int Numbers() __gc[];", "function{Numbers () => gc[]int}"],
  ["Byte (Read()) [];", "function{Read () => []T:Byte}"],
  [
    "void F([ParamArray] Object* rest[], int __gc* out, Int32 __gc& r);",
    "function{F ({rest []ptr(T:Object) attributes=[{ParamArray arguments=[]}]}, {out gcptr(int)}, {r ref(T:Int32)}) => void}",
  ],
  [
    '[Serializable, Tag("a", Level = 2)] public ref class A abstract sealed { literal int N = 1; static initonly int M; };',
    'class{modifiers=[abstract, sealed] attributes=[{Serializable arguments=[]}, {Tag arguments=["a", (Level = 2)]}] A category=ref members=[variable{access=private modifiers=[literal] N int value=1}, variable{access=private modifiers=[static, initonly] M int}]}',
  ],
  [
    "ref struct A { A(int); ~A(); !A(); static A(); explicit operator int(); static A^ operator+(A^, A^); };",
    "class{A category=ref members=[function{access=public A ({int}) => none}, function{access=public ~A () => none}, function{access=public !A () => none}, function{access=public modifiers=[static] A () => none}, function{access=public modifiers=[explicit] operator () => int}, function{access=public modifiers=[static] operator+ ({handle(T:A)}, {handle(T:A)}) => handle(T:A)}]}",
  ],
  [
    "ref class A { public: virtual property int X { int get() override; protected: void set(int); } property String^ Y; };",
    "class{A category=ref members=[property{access=public modifiers=[virtual] X int accessors=[function{access=public modifiers=[override] get () => int}, function{access=protected set ({int}) => void}]}, property{access=public Y handle(T:String)}]}",
  ],
  [
    "ref class A { property int default[int, String^] { int get(int, String^); } event D^ E; };",
    "class{A category=ref members=[property{access=private default int accessors=[function{access=private get ({int}, {handle(T:String)}) => int}] indexTypes=[int, handle(T:String)]}, event{access=private E handle(T:D)}]}",
  ],
  [
    "ref class A { virtual void F() sealed = I::F, J::F { } virtual void G() new; virtual void H() abstract; };",
    "class{A category=ref members=[function{access=private modifiers=[virtual, sealed] F () => void overrides=[I::F, J::F] body={}}, function{access=private modifiers=[virtual, new] G () => void}, function{access=private modifiers=[virtual, abstract] H () => void}]}",
  ],
  ["interface class I { int F(); };", "class{I category=interface members=[function{access=public F () => int}]}"],
  [
    "generic <typename T, class U> where T : IFoo<T>, ref class, gcnew() where U : Base ref class G { };",
    "class{G category=ref typeParameters=generic{parameters=[{T constraints=[T:IFoo<T:T>]}, {U constraints=[T:Base]}]}}",
  ],
  [
    "generic <typename T> public delegate T D(... array<T>^ all);",
    "delegate{D ({all handle(T:array<T:T>) isParamArray}) => T:T typeParameters=generic{parameters=[{T}]}}",
  ],
  [
    "enum class E : short { [Tag] A };",
    "enum{E category=scoped underlying=short enumerators=[{A attributes=[{Tag arguments=[]}]}]}",
  ],
  [
    "template <class T, int N = 2> struct S { T a[N]; }; S<int, 3 + 1> s;",
    "class{S category=native typeParameters=template{parameters=[{T}, {N valueType=int defaultValue=2}]} members=[variable{access=public a [N]T:T}]}; variable{s T:S<int, (3 + 1)>}",
  ],
  [
    "template <class T> template <class U> T S<T>::F(U u) const { }",
    "function{S<T:T>::F const ({u T:U}) => T:T outerTypeParameters=template{parameters=[{T}]} typeParameters=template{parameters=[{U}]} body={}}",
  ],
  ["template <> struct S<int>; template class S<char>;", "class{S<int> category=native typeParameters=template{}}"],
  [
    "A::A(int x) : B(x), y{1} { }",
    "function{A::A ({x int}) => none initializers=[{B arguments=[x]}, {y arguments=[{1}]}] body={}}",
  ],
  ["A::~A() { }", "function{A::~A () => none body={}}"],
  ["A::operator const char*() const { }", "function{A::operator const () => ptr(const char) body={}}"],
  ["int A::X::get() { }", "function{A::X::get () => int body={}}"],
  ["int A::count(0), A::all[2];", "variable{A::count int arguments=[0]}; variable{A::all [2]int}"],
  [
    "bool operator>>(A&, int); void A::operator()(); void* operator new[](size_t);",
    "function{operator>> ({ref(T:A)}, {int}) => bool}; function{A::operator() () => void}; function{operator new[] ({T:size_t}) => ptr(void)}",
  ],
  [
    "struct A { A() = default; A(const A&) = default; friend class B; friend int F(A); unsigned a : 1, : 2; A::A(int); };",
    "class{A category=native members=[function{access=public A () => none body={}}, function{access=public modifiers=[friend] F ({T:A}) => int}, variable{access=public a unsigned int bitWidth=1}, variable{access=public  unsigned int bitWidth=2}, function{access=public A::A ({int}) => none}]}",
  ],
  [
    "typedef struct { int x; } P, *PP;",
    "class{category=native members=[variable{access=public x int}]}; typedef{P defined}; typedef{PP ptr(defined)}",
  ],
  ["typedef void (__stdcall *Callback)(void*);", "typedef{Callback ptr(({ptr(void)}) => void)}"],
  [
    "using Id = unsigned; using namespace System::IO; using std::cout; namespace IO = System::IO;",
    "typedef{Id unsigned int}; usingNamespace{System::IO}; using{std::cout}; namespaceAlias{IO target=System::IO}",
  ],
  [
    'namespace A::B { extern "C" { int n; } } namespace { }',
    "namespace{A members=[namespace{B members=[variable{n int}]}]}; namespace{}",
  ],
  ['[assembly: Title("a")]; [assembly: Version("1")] static_assert(true, "");', ""],
  ["main() { } const N = 1;", "function{main () => int body={}}; variable{N const int value=1}"],
  [
    "int APIENTRY _tWinMain(HINSTANCE, LPTSTR line) throw() try { } catch (...) { }",
    "function{WinMain ({T:HINSTANCE}, {line T:LPTSTR}) => int body={try{body={} catches=[{body={}}]}}}",
  ],
  [
    'int _tmain(int, _TCHAR* v[]) { f(_T("a"), NULL, __FUNCTION__); }',
    'function{main ({int}, {v []ptr(char)}) => int body={f("a", 0, "main")}}',
  ],
  [
    "class __declspec(dllexport) A; class MY_API B { }; WINBASEAPI BOOL Beep(_In_ DWORD n);",
    "class{A category=native}; class{B category=native}; function{Beep ({n T:DWORD}) => T:BOOL}",
  ],
  [
    "Color c(Color::Red); void F(HWND); int n; Foo f(n);",
    "variable{c T:Color arguments=[Color::Red]}; function{F ({T:HWND}) => void}; variable{n int}; variable{f T:Foo arguments=[n]}",
  ],
  ["auto F() noexcept -> int; constexpr int N = 1;", "function{F () => int}; variable{N const int value=1}"],
  [
    "union U { int i; struct { char a; }; };",
    "class{U category=union members=[variable{access=public i int}, class{access=public category=native members=[variable{access=public a char}]}]}",
  ],
])("the declaration %s", (source, tree) => {
  expect(declarationsOf(source)).toBe(tree);
});

test("a member hides a type of .NET, in a derived class and outside the class too", () => {
  const source = "struct A { int Size; }; struct B : A { int F(); }; int B::F() { return (Size) - 1; }";
  expect(declarationsOf(source)).toContain("return{value=(Size - 1)}");
});

test("integers keep their radix, sign and width", () => {
  const items = bodyOf("return {0xFFu, 017L, 0b11, 5ui64, 7LL, 0};")[0].value.items;
  expect(items.map(({ value, radix, isUnsigned, width }) => `${value} ${radix} ${isUnsigned} ${width}`)).toEqual([
    "255 16 true int",
    "15 8 false long",
    "3 2 false int",
    "5 10 true long long",
    "7 10 false long long",
    "0 10 false int",
  ]);
});

test("a span holds its node's text, and that of a macro's use for what the macro produced", () => {
  const program = parse("#define TWICE(a) ((a) * 2)\nint n = 1 + TWICE(3);");
  const binaries = nodesOf(program.declarations).filter(({ kind }) => kind === "binary");
  expect(binaries.map(({ span }) => textOf(span))).toEqual(["1 + TWICE(3)", "TWICE(3)"]);
});

test("a class has the packing in force", () => {
  const source = "#pragma pack(push, 1)\nstruct A {};\n#pragma pack(pop)\nstruct B {};\n#pragma pack(2)\nstruct C {};";
  expect(parse(source).declarations.map((node) => node.packing)).toEqual([1, undefined, 2]);
});

describe("comments", () => {
  const source = `// head
#include "stdafx.h"

// apart

/** of class */
class A {
  // of field
public:
  int a; // after field
#pragma region x
  // of method
#pragma endregion
  void F(int b /* in head */) { // first
    G(1, // inside
      2); // after call

    if (b) { // in then
    } else if (a) // in else
      return;
    // last in block
  }
  enum E { X, // after X
    /* of Y */ Y };
  // last in class
};
// of constant
#define N 1 // after constant
// tail`;

  test("each lands on its node", () => {
    const found = nodesOf(parse(source).declarations).flatMap(
      ({ kind = "enumerator", comments, lastComments = [] }) => [
        ...(comments?.before ?? []).map((text) => `before ${kind}: ${text}`),
        ...(comments?.after ?? []).map((text) => `after ${kind}: ${text}`),
        ...lastComments.map((text) => `last in ${kind}: ${text}`),
      ],
    );
    expect(found).toEqual([
      "before comments: // head",
      "before comments: // apart",
      "before class: /** of class */",
      "last in class: // last in class",
      "before variable: // of field",
      "after variable: // after field",
      "before function: // of method",
      "before function: /* in head */",
      "last in block: // last in block",
      "before expression: // first",
      "before expression: // inside",
      "after expression: // after call",
      "last in block: // in then",
      "before return: // in else",
      "after enumerator: // after X",
      "before enumerator: /* of Y */",
      "before macroConstant: // of constant",
      "after macroConstant: // after constant",
      "before comments: // tail",
    ]);
  });

  test("blank lines are marked", () => {
    expect(bodyOf("a();\n\n// b\nb();\nc();").map(({ comments }) => comments?.blankBefore ?? false)).toEqual([
      false,
      true,
      false,
    ]);
  });

  test("a line that a backslash joins to a comment is a comment too", () => {
    expect(bodyOf("// C:\\\na();\nb();")).toMatchObject([{ comments: { before: ["// C:\\", "//a();"] } }]);
  });
});

describe("recovery", () => {
  test.each([
    ["a(); b(+); c();", "a(); unparsed«b(+);»; c()"],
    ["a()\nb();", "unparsed«a()»; b()"],
    ["a(1;\nb();", "unparsed«a(1;»; b()"],
    ['a("open);\nb();', 'unparsed«a("open);»; b()'],
    ["a @ b; c();", "unparsed«a @ b;»; c()"],
    ["if (+) { a(); } else { b(); } c();", "unparsed«if (+) { a(); } else { b(); }»; c()"],
    ["for (int = ; ; ) { a(); } b();", "unparsed«for (int = ; ; ) { a(); }»; b()"],
    ["while (x) { a(+); b(); }", "while{condition=x body={unparsed«a(+);»; b()}}"],
    ["int a[] = {1, +}; b();", "unparsed«int a[] = {1, +};»; b()"],
    ["__try { a(); } __except (1) { } b();", "unparsed«__try { a(); } __except (1) { }»; b()"],
    ["__asm { mov eax, 1; it's a comment\n } b();", "unparsed«__asm { mov eax, 1; it's a comment\n }»; b()"],
  ])("in %j", (source, tree) => {
    expect(statementsOf(source)).toBe(tree);
  });

  test.each([
    [
      "struct A { int (; int b; };",
      "class{A category=native members=[unparsed«int (;», variable{access=public b int}]}",
    ],
    ["void F(int +) { a(); } int b;", "unparsed«void F(int +) { a(); }»; variable{b int}"],
    ["} int b;", "unparsed«}»; variable{b int}"],
    ["struct A { }\nint b;", "class{A category=native}; unparsed«}»; variable{b int}"],
    ["void F() { a();\nvoid G() { }", "function{F () => void body={a(); unparsed«{»}}; function{G () => void body={}}"],
  ])("in %j", (source, tree) => {
    expect(declarationsOf(source)).toBe(tree);
  });

  test("each error has its line and its cause", () => {
    expect(problemsOf(parse("int a = ;\nint b = 09;\nvoid F() { __asm nop\n p->*m; }\n/* open"))).toEqual([
      'main.cpp:1 syntax: Expected an expression, but found ";".',
      "main.cpp:2 syntax: 09 is not a number.",
      "main.cpp:3 platform: Inline assembly is not translated.",
      "main.cpp:4 unsupported: Pointers to members are not translated.",
      "main.cpp:5 syntax: This comment is never closed.",
    ]);
  });
});

describe("limits", () => {
  const inFunction = (body: string): string => `void F() { ${body} }\nint after;`;
  const shapes: Record<string, (n: number) => string> = {
    parentheses: (n) => inFunction(`${"(".repeat(n)}a${")".repeat(n)};`),
    blocks: (n) => inFunction("{".repeat(n) + "}".repeat(n)),
    calls: (n) => inFunction(`${"f(".repeat(n)}${")".repeat(n)};`),
    signs: (n) => inFunction(`${"!".repeat(n)}a;`),
    ifs: (n) => inFunction(`${"if (a) ".repeat(n)};`),
    lists: (n) => `int a = ${"{".repeat(n)}${"}".repeat(n)};\nint after;`,
    classes: (n) => `${"struct A {".repeat(n)}${"};".repeat(n)}\nint after;`,
    namespaces: (n) => `${"namespace A {".repeat(n)}${"}".repeat(n)}\nint after;`,
    declarators: (n) => `int ${"(*".repeat(n >> 1)}a${")".repeat(n >> 1)};\nint after;`,
    templates: (n) => `${"List<".repeat(n >> 1)}int${">".repeat(n >> 1)} a;\nint after;`,
  };
  const chains: Record<string, (n: number) => string> = {
    sums: (n) => inFunction(`x = a${" + f(b.c)".repeat(n)};`),
    "else if": (n) => inFunction(`if (a) b();${" else if (a) { b(); }".repeat(n >> 2)}`),
    members: (n) => inFunction(`a${"->b()".repeat(n >> 1)};`),
    conditionals: (n) => inFunction(`${"a ? b : ".repeat(n)}c;`),
    comparisons: (n) => inFunction(`x = a${" < b".repeat(n)};`),
  };

  test.each([
    ...Object.entries(shapes).map(([name, make]) => [name, make, 240] as const),
    ...Object.entries(chains).map(([name, make]) => [name, make, 1200] as const),
  ])("%s", (_, make, allowed) => {
    expect(problemsOf(parse(make(allowed)))).toEqual([]);
    const program = parse(make(6000));
    expect(problemsOf(program)[0]).toMatch(/^main.cpp:1 limit: /);
    expect(show(program.declarations.at(-1))).toBe("variable{after int}");
  });

  test("long lists are not chains", () => {
    const source = `struct A { ${"A::B* a, *b;".repeat(2000)} };\nint all[] = {${"a.b + 1,".repeat(2000)}};`;
    expect(problemsOf(parse(source))).toEqual([]);
  });
});
