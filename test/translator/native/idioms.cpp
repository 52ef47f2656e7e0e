// Everyday C and C++, as applications have it.
#include <algorithm>
#include <cassert>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <cwchar>
#include <iostream>
#include <limits>
#include <list>
#include <map>
#include <string>
#include <vector>
using namespace std;

enum Kind { NUMBER, WORD };
struct Token { Kind kind; union { int number; char word[8]; }; };
struct Point { int x, y; };

class Buffer
{
    char* text;
    int* counts;
public:
    Buffer(const char* from) : text(new char[strlen(from) + 1]), counts(NULL) { strcpy(text, from); }
    Buffer(const Buffer& other) : counts(0) { text = strdup(other.text); }
    ~Buffer() { delete[] counts; }
    const char* Text() const { return text; }
    char& operator[](int i) { return text[i]; }
    void Count() { counts = new int[26](); for (char* p = text; *p; ++p) counts[*p - 'a']++; }
    int Of(char letter) const { return counts ? counts[letter - 'a'] : -1; }
};

struct Noisy { int id; Noisy() : id(0) {} ~Noisy() { printf("~%d", id); } };

template <class T, int N> class Ring
{
    T items[N];
    int next;
public:
    Ring() : next(0) {}
    void Add(const T& item) { items[next++ % N] = item; }
    T* begin() { return items; }
    T* end() { return items + N; }
};

template <class T> T Largest(const T* items, int count)
{
    T best = *items;
    while (--count) if (*++items > best) best = *items;
    return best;
}

static const char* Name(int day) { static const char* names[] = { "sun", "mon" }; return day < 2 ? names[day] : NULL; }
static const char* Skip(const char* text) { while (*text == ' ') text++; return text; }
static void Split(const char* text, char** left, char** right) { *left = strdup(text); *right = strchr(*left, '='); *(*right)++ = 0; }
static int Twice(int n) { return 2 * n; }
static int Square(int n) { return n * n; }
static void Bump(int& n) { n++; }
static void Reverse(char* text) { for (char *a = text, *b = text + strlen(text) - 1; a < b; a++, b--) swap(*a, *b); }
static Point* Nearest(Point* first, Point* last) { Point* best = first; for (; first != last; ++first) if (abs(first->x) < abs(best->x)) best = first; return best; }
static int Compare(const void* a, const void* b) { return strcmp(*(const char* const*)a, *(const char* const*)b); }

int main(int argc, char* argv[])
{
    Buffer buffer("banana");
    Buffer other = buffer;
    other[0] = 'c';
    int before = buffer.Of('a');
    buffer.Count();
    printf("%s %s %d %d %d\n", buffer.Text(), other.Text(), before, buffer.Of('a'), argc > 1 ? atoi(argv[1]) : argc);

    Ring<double, 3> ring;
    for (int i = 0; i < 4; i++) ring.Add(i * 1.5);
    sort(ring.begin(), ring.end());
    long wide[] = { 3, 9, 4 };
    printf("%g %ld %s %d\n", *ring.begin(), Largest(wide, 3), Name(1), Name(2) == NULL);

    char *key, *value, word[] = "stressed", table[2][6] = { "ab", "cde" };
    Split(Skip("  size=12"), &key, &value);
    Reverse(word);
    strcat(table[0], table[1]);
    int (*steps[])(int) = { Twice, Square };
    printf("%s %d %s %s %c\n", key, steps[1]((*steps[0])(atoi(value))), word, table[0], "0123456789"[7]);

    Token token;
    token.kind = WORD;
    strcpy(token.word, "A");
    Point points[] = { { 5, 1 }, { -2, 2 }, { 3, 3 } };
    Point* nearest = Nearest(points, points + 3);
    const char* fruit[] = { "pear", "apple", "fig" };
    qsort(fruit, 3, sizeof *fruit, Compare);
    printf("%d %d %d %s\n", token.number & 0xFF, nearest->y, (int)(nearest - points), fruit[0]);

    wchar_t title[16] = L"wide";
    wcscat(title, L"st");
    title[0] = L'W';
    wstring copy = title;
    printf("%ls %d %d\n", copy.c_str(), (int)wcslen(title), (int)copy.find(L'd'));

    vector<int> numbers(3, 1);
    Bump(numbers[1]);
    Bump(numbers.back());
    for_each(numbers.begin(), numbers.end(), Bump);
    int* first = &numbers[0];
    vector<Point> path(2);
    path[1].x = 4;
    path.push_back(path[1]);
    path[2].x++;
    Point& last = path.back();
    last.y = 8;
    map<char, vector<string> > index;
    index['a'].push_back("ant");
    map<string, int> counts;
    counts["x"]++;
    Bump(counts["x"]);
    cout << first[1] << first[2] << path[1].x << path[2].x << path[2].y << index['a'][0] << counts["x"] << endl;

    string line = "a b  c";
    line.erase(remove(line.begin(), line.end(), ' '), line.end());
    swap(line[0], line[2]);
    list<int> odd(numbers.begin(), numbers.end());
    odd.remove(2);
    for (vector<int>::reverse_iterator it = numbers.rbegin(); it != numbers.rend(); ++it) cout << *it;
    for (int n : odd) cout << n;
    for (int& n : numbers) n *= 2;
    for (char c : line) cout << (char)toupper(c);
    assert(!line.empty());
    cout << ' ' << line << numbers[0] << ' ' << numeric_limits<int>::max() << ' ' << std::sqrt(2.0) << ' ' << std::abs(-2.5) << ' ' << pow(2, 10) << endl;

    Noisy* many = new Noisy[2];
    many[1].id = 1;
    delete[] many;
    printf("\n");
    return 0;
}
