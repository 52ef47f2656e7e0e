// Passing text, arrays and objects between managed and native code.
#include <windows.h>
#include <stdio.h>
#include <string>
#include <vcclr.h>
#include <msclr/marshal_cppstd.h>

using namespace System;
using namespace System::Text;
using namespace System::Runtime::InteropServices;

struct Logger
{
    gcroot<StringBuilder^> lines;
    Logger() { lines = gcnew StringBuilder(); }
    void Add(const char* text) { lines->Append(gcnew String(text)); }
};

ref class Counter
{
public:
    int count;
    int* native;
    Counter() : native(new int(4)) {}
};

static void Fill(unsigned char* bytes, int count) { memset(bytes, 7, count); }

int main()
{
    Logger logger;
    char name[16];
    sprintf_s(name, "no. %d", 5);
    logger.Add(name);
    StringBuilder^ lines = logger.lines;
    Console::WriteLine("{0} {1}", lines, gcnew String(name, 1, 2));

    String^ word = "Wide";
    pin_ptr<const wchar_t> wide = PtrToStringChars(word);
    char* narrow = (char*)(void*)Marshal::StringToHGlobalAnsi(word);
    msclr::interop::marshal_context context;
    const char* borrowed = context.marshal_as<const char*>(word);
    printf("%S %d %s %s\n", wide, (int)wcslen(wide), narrow + 1, borrowed);
    Console::WriteLine(Marshal::PtrToStringAnsi(IntPtr(narrow)));
    Marshal::FreeHGlobal((IntPtr)narrow);

    array<Byte>^ bytes = gcnew array<Byte>(4);
    pin_ptr<Byte> pinned = &bytes[1];
    Fill(pinned, 2);
    array<int>^ numbers = { 1, 2, 3 };
    int sum = 0;
    for (interior_ptr<int> p = &numbers[0]; p != &numbers[0] + numbers->Length; p++) sum += *p;
    Counter^ counter = gcnew Counter();
    interior_ptr<int> count = &counter->count;
    *count = *counter->native + 1;
    Console::WriteLine("{0} {1} {2}", BitConverter::ToString(bytes), sum, counter->count);

    short raw[3] = { 0 };
    array<short>^ shorts = { 4, 5, 6 };
    Marshal::Copy(shorts, 1, IntPtr(raw), 2);
    pin_ptr<int> start = &numbers[0];
    DWORD packed = MAKELONG(raw[0], raw[1]);
    memcpy(start + 1, &packed, sizeof packed);
    ZeroMemory(raw, sizeof raw);
    Console::WriteLine("{0:X} {1} {2}", numbers[1], raw[0], IntPtr(raw) == IntPtr::Zero);
    return 0;
}
