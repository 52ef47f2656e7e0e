#pragma once
extern int g_made;
ref class Shape {
public:
    Shape() { g_made++; }
    static Shape^ Parse(System::String^ name);
    virtual int Corners() { return 0; }
    static Shape^ Fallback = gcnew Shape();
};
