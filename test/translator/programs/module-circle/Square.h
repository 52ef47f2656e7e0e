#pragma once
#include "Shape.h"
ref class Square : Shape { public: virtual int Corners() override { return 4; } };
