#include "Shape.h"
#include "Square.h"
#include "Triangle.h"
static int Pick(System::String^ name) { return name->Length % 2; }
Shape^ Shape::Parse(System::String^ name) { return Pick(name) ? (Shape^)gcnew Square() : gcnew Triangle(); }
