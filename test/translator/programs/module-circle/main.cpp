// Modules that need each other: a base class makes its subclasses, and a global is written from another file.
#include "Triangle.h"
using namespace System;
int g_made = 0;
static int Pick(String^ name) { return 100; }
int main(array<String^>^ args) {
    Shape^ first = gcnew Triangle();
    Console::WriteLine("{0} {1} {2}", first->Corners(), Shape::Parse("odd")->Corners(), Shape::Fallback->Corners());
    Console::WriteLine("{0} made, pick {1}", g_made, Pick("x"));
    return 0;
}
