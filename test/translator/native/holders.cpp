// Pointers that are kept, returned and passed on.
#include <algorithm>
#include <cctype>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <ctime>
#include <fstream>
#include <iomanip>
#include <iostream>
#include <list>
#include <map>
#include <set>
#include <sstream>
#include <string>
#include <vector>
using namespace std;

typedef struct Entry { char* name; int score; struct Entry* next; } Entry;
struct Parser { const char* at; int depth; };
struct Cell { int row, column; bool operator<(const Cell& o) const { return row != o.row ? row < o.row : column < o.column; } };
struct ByLength { bool operator()(const string& a, const string& b) const { return a.size() < b.size(); } };
struct Board { char cells[2][3]; string owner; vector<int> moves; };

class Matrix
{
    int columns;
    double* items;
public:
    Matrix(int rows, int columns) : columns(columns), items(new double[rows * columns]) { memset(items, 0, rows * columns * sizeof(double)); }
    double* operator[](int row) { return items + row * columns; }
    double& operator()(int row, int column) { return items[row * columns + column]; }
};

class Stack
{
    int items[4], *top;
public:
    Stack() : top(items) {}
    void Push(int item) { *top++ = item; }
    int Pop() { return *--top; }
    bool IsEmpty() const { return top == items; }
};

static int Term(Parser* p)
{
    if (*p->at != '(') return *p->at++ - '0';
    p->at++;
    int value = Term(p);
    while (*p->at == '+') { ++p->at; value += Term(p); }
    p->at++;
    return value;
}

static Entry* Prepend(Entry* list, const char* name, int score)
{
    Entry* entry = (Entry*)calloc(1, sizeof(Entry));
    entry->name = (char*)malloc(strlen(name) + 1);
    strcpy(entry->name, name);
    entry->score = score;
    entry->next = list;
    return entry;
}

static int Next(const char*& text) { int n = 0; while (isdigit(*text)) n = n * 10 + *text++ - '0'; if (*text) text++; return n; }
static void Extremes(const int* items, int count, int* least, int* most = 0) { *least = *min_element(items, items + count); if (most) *most = *max_element(items, items + count); }
static unsigned Word(const unsigned char* p) { return p[0] | p[1] << 8; }
static void Upper(string* text) { for (size_t i = 0; i < text->size(); i++) (*text)[i] = toupper((*text)[i]); }
static string& Longer(string& a, string& b) { return a.size() > b.size() ? a : b; }
static void Describe(char* out, size_t size, const char* label = "none") { snprintf(out, size, "<%s>", label); }
static bool IsOdd(int n) { return n % 2 != 0; }

int main()
{
    Parser parser = { "(1+(2+3))!", 0 };
    int sum = Term(&parser);
    Entry* list = Prepend(Prepend(NULL, "ann", 3), "bo", 5);
    for (Entry* e = list; e != NULL; e = e->next) printf("%s=%d ", e->name, e->score);
    const char* date = "12/30";
    int month = Next(date), day = Next(date);
    printf("%d%s %d %d\n", sum, parser.at, month, day);

    Matrix m(2, 2);
    m[1][0] = 2.5;
    m(1, 1) += m[1][0] * 2;
    Stack stack;
    stack.Push(1);
    stack.Push(2);
    while (!stack.IsEmpty()) printf("%d ", stack.Pop());
    int values[] = { 4, -1, 9 }, least, range[2];
    Extremes(values, 3, &least);
    Extremes(values + 1, 2, range, range + 1);
    unsigned char bytes[] = { 1, 2, 0xFF, 0x80 };
    char label[6];
    Describe(label, sizeof label);
    printf("%g %d %d %u %d %s\n", m[1][1], least, range[1], Word(bytes + 2), ((char*)bytes)[2], label);

    Board board = { { "ab", "cd" }, "me" };
    Board next = board;
    next.cells[1][0] = 'X';
    next.owner += "!";
    next.moves.push_back(1);
    string a = "one", b = "three";
    Upper(&a);
    Longer(a, b) += "s";
    cout << board.cells[1] << next.cells[1] << board.owner << next.owner << board.moves.size() << a << b << endl;

    map<Cell, char> marks;
    Cell cell = { 1, 2 };
    marks[cell] = 'x';
    cell.row = 0;
    marks[cell] = 'o';
    set<string, ByLength> lengths;
    lengths.insert("ccc");
    lengths.insert("a");
    lengths.insert("bbb");
    multimap<int, string> ranks;
    ranks.insert(make_pair(1, string("p")));
    ranks.insert(make_pair(1, string("q")));
    typedef multimap<int, string>::iterator Rank;
    for (pair<Rank, Rank> r = ranks.equal_range(1); r.first != r.second; ++r.first) cout << r.first->second;
    vector<int> numbers;
    for (int i = 0; i < 6; i++) numbers.push_back(i);
    numbers.erase(remove_if(numbers.begin(), numbers.end(), IsOdd), numbers.end());
    vector<int>::iterator found = find(numbers.begin(), numbers.end(), 4);
    if (found != numbers.end()) cout << found - numbers.begin();
    vector<pair<string, int> > pairs;
    pairs.push_back(make_pair("z", 1));
    pairs.push_back(make_pair("y", 2));
    sort(pairs.begin(), pairs.end());
    vector<bool> flags(2, false);
    flags[1] = !flags[0];
    cout << marks.begin()->second << lengths.size() << *lengths.rbegin() << pairs[0].first << flags[1] << endl;

    { ofstream out("notes.txt"); out << "7 " << setw(4) << left << 'x' << "|\nsecond line\n"; }
    ifstream in("notes.txt");
    char letter, line[20];
    unsigned count;
    in >> count >> letter;
    in.ignore(100, '\n');
    in.getline(line, sizeof line);
    in.close();
    remove("notes.txt");
    stringstream both;
    both << 3.5 << ' ' << 12;
    float real;
    short whole;
    both >> real >> whole;
    time_t moment = 86400 * 365;
    struct tm* parts = gmtime(&moment);
    strftime(label, sizeof label, "%Y", parts);
    cout << count << letter << line << real + whole << ' ' << label << parts->tm_wday << ' ' << (in.good() ? "good" : "bad") << endl;
    return 0;
}
