// Jumps, loops, evaluation order and default arguments. g++ can compile it too.
#include <stdio.h>
#define LIMIT 3
#define SQUARE(x) ((x) * (x))
enum Colour { Red, Green = 5, Blue };
enum { Low = 1, High = Low << 3 };
typedef unsigned char u8;
int calls;
int Next() { return ++calls; }
int Scale(int value, int by = 10, int plus = LIMIT) { return value * by + plus; }
void Swap(int& a, int& b) { int t = a; a = b; b = t; }
int& Larger(int& a, int& b) { return a > b ? a : b; }
struct Guard { int id; Guard(int i) : id(i) { printf("+%d ", id); } ~Guard() { printf("-%d ", id); } };
struct Base { int tag; Base() : tag(1) { Hello(); } virtual ~Base() { printf("~Base "); } virtual void Hello() { printf("base "); } };
struct Derived : Base { Guard guard; Derived() : guard(9) { tag = 2; Hello(); } ~Derived() { printf("~Derived "); } void Hello() { printf("derived "); } };
void Greet(Base sliced) { sliced.Hello(); }
class Counter {
    int n;
public:
    static int live;
    Counter(int start = 0) : n(start) { live++; }
    Counter(const Counter& other) : n(other.n + 100) { live++; }
    ~Counter() { live--; }
    Counter& operator=(const Counter& other) { n = other.n + 1000; return *this; }
    Counter& operator++() { n++; return *this; }
    Counter& operator+=(int k) { n += k; return *this; }
    bool operator<(const Counter& other) const { return n < other.n; }
    int operator()(int k) const { return n * k; }
    operator int() const { return n; }
    friend int Peek(const Counter& c) { return c.n; }
};
int Counter::live = 0;
template <class T, int N> class Stack {
    T items[N]; int top;
public:
    Stack() : top(0) {}
    void Push(const T& value);
    T Pop() { return items[--top]; }
    T& operator[](int i) { return items[i]; }
    void Unused() { T::nothing(); }
};
template <class U, int M> void Stack<U, M>::Push(const U& value) { if (top < M) items[top++] = value; }
template <int N> struct Factorial { enum { Value = N * Factorial<N - 1>::Value }; };
template <> struct Factorial<0> { enum { Value = 1 }; };
int Collatz(int n) {
    int steps = 0;
    if (n % 2) goto odd;
even:
    n /= 2; steps++;
    if (n == 1) goto done;
    if (n % 2 == 0) goto even;
odd:
    n = 3 * n + 1; steps++;
    goto even;
done:
    return steps;
}
int Find(int wanted) {
    int found = -1;
    for (int r = 0; r < 4; r++)
        for (int c = 0; c < 4; c++) {
            Guard g(c);
            int tries = 0;
        again:
            if (++tries < 2) goto again;
            if (c == 1) continue;
            if (c == 3) break;
            if (r * c == wanted) { found = r * 10 + c; goto out; }
        }
out:
    return found;
}
int Grade(int score) {
    int bonus = 0;
    switch (score / 10) {
    case 10:
    case 9: int extra; extra = 2; bonus += extra;
    case 8: extra = 1; bonus += extra; break;
    case 7: if (score == 77) goto lucky; break;
    default: return -1;
    lucky: bonus = 7;
    }
    return bonus;
}
int main() {
    int cells[4] = { 0 };
    cells[Next()] += 5; cells[Next()]++; cells[calls++] = 9;
    printf("%d %d %d %d %d\n", cells[1], cells[2], cells[3], calls, SQUARE(LIMIT + 1));
    int a = 1, b = 2; Swap(a, b); Larger(a, b) += 10; (a > b ? a : b) = 0;
    printf("%d %d %d %d\n", a, b, Scale(2), Scale(2, 3));
    u8 small = 250; int laps = 0; for (; small != 4; small++) laps++;
    Colour c = Green; c = (Colour)(c + 1);
    printf("%d %d %d %d\n", laps, c == Blue, High, Factorial<5>::Value);
    { Derived d; Greet(d); Base* p = new Derived; delete p; } printf("\n");
    { Counter x(1), y = x, z; z = y; ++z; z += 3; printf("%d %d %d %d %d %d\n", (int)y, Peek(z), x < y, x(7), Counter::live, z + 1); }
    printf("%d\n", Counter::live);
    Stack<double, 2> s; s.Push(1.5); s.Push(2); s.Push(3); s[0] *= 3; double top = s.Pop(); printf("%g %g\n", top, s.Pop());
    printf("%d %d\n", Collatz(7), Collatz(6)); printf("%d\n", Find(2)); printf("%d %d %d %d\n", Grade(95), Grade(81), Grade(77), Grade(5));
    int x = 1; { int y = x; int x = y + 1; printf("%d ", x); } int i = 0; do { if (i == 1) continue; printf("%d ", i); } while (++i < 3);
    while (int left = 5 - i++) printf("%d ", left);
    bool flag = 7; flag += 1; flag = flag && !calls; printf("%d %d\n", flag, (a = 3, a + 1));
    try { Guard g(5); throw 42; } catch (double) { printf("double"); } catch (int n) { printf("int %d\n", n); }
    try { try { throw "text"; } catch (...) { printf("any "); throw; } } catch (const char* t) { printf("%s\n", t); }
}
