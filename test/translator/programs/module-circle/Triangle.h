#pragma once
#include "Shape.h"
ref class Triangle : Shape { public: virtual int Corners() override { return 3; } };
