// Structs and numbers as bytes.
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <limits.h>
#include <math.h>

#pragma pack(push, 1)
struct Header { unsigned short kind; unsigned int size; char tag[3]; };
#pragma pack(pop)

struct Flags { unsigned ready : 1; unsigned level : 3; int delta : 4; };
union Word { unsigned int whole; unsigned char parts[4]; float real; };
typedef union { double data[3]; struct { double x, y, z; }; } Vector;

static unsigned Checksum(const void* block, int size)
{
    const unsigned char* p = (const unsigned char*)block;
    unsigned sum = 0;
    while (size--) sum = sum * 31 + *p++;
    return sum;
}

static void Log(const char* format, ...)
{
    va_list args;
    va_start(args, format);
    vprintf(format, args);
    va_end(args);
}

static int Sum(int count, ...)
{
    va_list args;
    va_start(args, count);
    int sum = 0;
    while (count--) sum += va_arg(args, int);
    va_end(args);
    return sum;
}

int main()
{
    unsigned char block[16] = { 0 };
    Header* header = (Header*)block;
    header->kind = 0x4D42;
    header->size = 70000;
    strcpy(header->tag, "ok");
    Log("%d bytes: %02X %02X %u %s\n", (int)sizeof(Header), block[0], block[4], *(unsigned*)(block + 2), (char*)block + 6);

    Header copy;
    memcpy(&copy, block, sizeof copy);
    int number = 258;
    printf("%u %u %u\n", copy.size, Checksum(&copy, sizeof copy), Checksum(&number, sizeof number));

    Flags flags = { 1, 7, -3 };
    flags.level++;
    flags.delta -= 6;
    flags.ready = 2;
    printf("%d %d %d in %d\n", flags.ready, flags.level, flags.delta, (int)sizeof flags);

    Word word;
    word.real = 1.0f;
    word.parts[0] = 1;
    Word twin = word;
    twin.whole++;
    float half = 0.5f;
    printf("%08X %d %08X\n", word.whole, twin.parts[0], *(unsigned*)&half);

    Vector v = { 1, 2, 2 };
    Vector w = v;
    w.data[1] = 4;
    w.z += 6;
    printf("%g %g %g\n", sqrt(v.x * v.x + v.y * v.y + v.z * v.z), w.y, w.data[2]);

    short values[4];
    memset(values, 0, sizeof values);
    memcpy(values + 1, &number, 2);
    char text[12] = "abcdef";
    memmove(text + 2, text, 4);
    int day, month;
    char name[8], mark;
    int fields = sscanf("3/12 dec!", "%d/%d %3s%c", &day, &month, name, &mark);
    printf("%d %s %d %d %d %s %c %d %d\n", values[1], text, fields, day, month, name, mark, Sum(3, 1, 2, 3), INT_MAX);
    return 0;
}
