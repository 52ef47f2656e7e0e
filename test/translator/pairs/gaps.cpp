#include <windows.h>
using namespace System;

int main(array<String^>^ args)
{
    HWND window = FindWindow(0, L"Clock");
    if (args->Length > 0) ShowWindow(window, SW_HIDE);
    Console::BufferHeight = 500;
    Net::WebClient client;
    Console::WriteLine("Still here");
    return 0;
}
