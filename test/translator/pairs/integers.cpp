// A wrap or a helper stands only where the range of the value asks for one.
#define SLOTS 16

int Mean(int total, int count) { return total / count; }
int Percent(unsigned char part) { return part * 100 / 255; }
int Next(int index) { return index + 1; }
int Area(int width, int height) { return width * height + 7; }
bool IsEven(int n) { return n % 2 == 0; }
unsigned Hash(unsigned seed, wchar_t letter) { return (seed << 5) + seed + letter; }
short Low(int n) { return (short)n; }
__int64 Scale(int amount, __int64 factor) { return amount * factor / 1000; }
float Half(float x) { return x * 0.5f + 0.1f; }
int Round(double x) { return (int)(x + 0.5); }

int Squares()
{
    int last = 0;
    for (unsigned i = 0; i < SLOTS; i++) last = i * i + 1;
    return last;
}

bool IsDigit(wchar_t c) { return c >= '0' && c <= '9'; }
