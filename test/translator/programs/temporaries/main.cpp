// Destructors of temporaries and of parameters. g++ can compile it too.
#include <stdio.h>
struct Guard { int id; Guard(int i) : id(i) { printf("+%d ", id); } Guard(const Guard& o) : id(o.id + 10) { printf("+%d ", id); } ~Guard() { printf("-%d ", id); } int Get() const { return id; } };
int Peek(const Guard& g) { return g.id; }
void Take(Guard g) { printf("take "); }
Guard Make(int i) { return Guard(i); }
int main() { Guard(1); int a = Peek(Guard(2)); Make(3).Get(); { Guard k = Make(4); Take(k); } Take(Guard(5)); printf("%d\n", a); }
