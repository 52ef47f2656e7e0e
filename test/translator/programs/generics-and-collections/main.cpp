// Order of construction, generics, indexers, and the values that collections and writers are given.
using namespace System;
using namespace System::Collections;
using namespace System::Collections::Generic;
using namespace System::IO;
ref class Log { public: Log(String^ s) { Console::WriteLine("make " + s); } };
ref class Base { Log^ a; public: Base() : a(gcnew Log("base member")) { Console::WriteLine("base body"); } };
ref class Derived : Base { Log^ b; public: Derived() : b(gcnew Log("derived member")) { Console::WriteLine("derived body"); } };
ref class Config abstract sealed { public: static int Size = Compute(); static array<String^>^ Names = { "a", "b" }; static int Compute() { Console::WriteLine("compute"); return 4; } literal double Rate = 0.5; };
generic <typename T> ref class Cache { public: static int hits; T value; static T Pick(T a, T b, bool first) { return first ? a : b; } bool IsEmpty() { return value == nullptr; } String^ Show() { return "<" + value + ">" + T::typeid->Name; } };
generic <typename T> where T : IComparable T Max(T a, T b) { return a->CompareTo(b) > 0 ? a : b; }
generic <typename T> String^ Describe(T item) { Object^ o = item; return o->GetType()->Name + ":" + item->ToString(); }
ref class Temp : IFormattable, IComparable { public: double c; Temp(double c) : c(c) {}
  virtual String^ ToString() override { return ToString("C", nullptr); }
  virtual String^ ToString(String^ f, IFormatProvider^) { return f == "F" ? (c * 9 / 5 + 32).ToString() + "F" : c.ToString() + "C"; }
  virtual int CompareTo(Object^ o) { return c.CompareTo(((Temp^)o)->c); } };
ref class People : CollectionBase { public: void Add(String^ s) { List->Add(s); } property String^ default[int] { String^ get(int i) { return (String^)List[i]; } } protected: virtual void OnInsert(int i, Object^ v) override { Console::WriteLine("insert " + v); } };
ref class Conn : IDisposable { bool closed; public: ~Conn() { if (closed) return; closed = true; Console::WriteLine("closed"); } };
ref class Matrix { array<double, 2>^ m; public: Matrix() { m = gcnew array<double, 2>(2, 2); } property double default[int, int] { double get(int r, int c) { return m[r, c]; } void set(int r, int c, double v) { m[r, c] = v; } }
  property int Row[String^] { int get(String^ s) { return s->Length; } } static property int Count; static Matrix^ operator*(Matrix^ a, double k) { Matrix^ r = gcnew Matrix; r[0, 0] = a[0, 0] * k; return r; } };
interface class IA { void F(); }; interface class IB { void F(); event EventHandler^ Changed; };
ref class Both : IA, IB { public: virtual void G() = IA::F { Console::Write("A"); } virtual void H() = IB::F { Console::Write("B"); } virtual event EventHandler^ Changed; };
value struct Pt { int X, Y; property int Sum { int get() { return X + Y; } } static Pt Origin; };
void Bump(Object^% o) { o = (int)o + 1; }
void Grow(array<int>^% a) { Array::Resize(a, a->Length + 1); }
String^ Maybe(bool yes) { if (yes) return "yes"; return nullptr; }
int main() {
    gcnew Derived;
    Console::WriteLine("before"); Console::WriteLine(Config::Size * Config::Rate + Config::Names[1]);
    Cache<wchar_t>^ c = gcnew Cache<wchar_t>; c->value = 'q'; Console::WriteLine(c->Show() + Cache<int>::Pick(1, 2, false));
    Cache<float> cf; cf.value = 0.1f; Console::WriteLine(cf.Show());
    Console::WriteLine("{0} {1} {2}", Max(3, 9), Max<String^>("b", "a"), Max(gcnew Temp(1), gcnew Temp(5)));
    Console::WriteLine(Describe(2.0) + Describe(L'c') + Describe((Byte)1) + Describe(0.1f) + Describe("s"));
    Console::WriteLine("{0:F} {0} " + gcnew Temp(3), gcnew Temp(100));
    People p; p.Add("Ann"); for each (String^ s in p) Console::WriteLine(s + p[0] + p.Count);
    IDisposable^ d = gcnew Conn; delete d; delete d; Object^ o = gcnew Conn; if (dynamic_cast<IDisposable^>(o)) delete o;
    Matrix^ m = gcnew Matrix; m[0, 0] = 2; m[0, 0] += 1; m *= 2; Matrix::Count++; Console::WriteLine("{0} {1} {2}", m[0, 0], m->Row["abc"], Matrix::Count);
    Both^ both = gcnew Both; ((IA^)both)->F(); safe_cast<IB^>(both)->F(); Console::WriteLine();
    Pt a = { 1, 2 }; Pt::Origin.X = 4; List<Pt> pts; pts.Add(a); a.X = 9; Pt got = pts[0]; got.Y = 7; Console::WriteLine("{0} {1} {2}", pts[0].Sum, Pt::Origin.Sum, a);
    Object^ n = 1; Bump(n); array<int>^ arr = { 1 }; Grow(arr); Console::WriteLine("{0} {1} {2}", n, arr->Length, arr[1]);
    String^ s = Maybe(false); s += "x"; s += 1; s += Maybe(false); Console::WriteLine(s + (Maybe(true) == "yes") + (s != nullptr && s[0] == 'x'));
    { StringWriter w; w.Write(1.5f); w.Write('c'); w.WriteLine(L'c'); Console::Write(w.ToString()); }
    MemoryStream^ ms = gcnew MemoryStream; BinaryWriter^ bw = gcnew BinaryWriter(ms); bw->Write((short)1); bw->Write(2.0); bw->Write(L'x'); bw->Write("x"); bw->Write(3LL); bw->Write(true); bw->Write((Byte)4);
    ms->Position = 2; ms->Seek(-1, SeekOrigin::End); long long len = ms->Length; Console::WriteLine("{0} {1} {2}", len, ms->Position * 2, ms->ReadByte());
    Hashtable h; h[1LL] = "long"; h[1] = "int"; h[(short)1] = "short"; h[L'1'] = "char"; h["1"] = "string"; h[1.0] = "double"; Console::WriteLine(h.Count + " " + h[(short)1] + h[L'1']);
    SortedDictionary<wchar_t, List<int>^> index; index['b'] = gcnew List<int>(gcnew array<int> { 1, 2 }); List<int>^ found; if (index.TryGetValue('b', found)) found->Add(3);
    Dictionary<wchar_t, List<int>^>::Enumerator e = (gcnew Dictionary<wchar_t, List<int>^>(%index))->GetEnumerator(); while (e.MoveNext()) Console::WriteLine("{0} {1}", e.Current.Key, e.Current.Value->Count);
    List<short> shorts; shorts.Add(3); for each (Object^ each1 in shorts) Console::WriteLine(each1->GetType());
    ArrayList al(gcnew array<wchar_t> { 'p', 'q' }); for each (wchar_t w in al) Console::Write(w); array<wchar_t>^ back = (array<wchar_t>^)al.ToArray(wchar_t::typeid); Console::WriteLine(back);
    Console::WriteLine(String::Join("-", gcnew array<String^> { "a", "b" }) + String::Concat(gcnew array<Object^> { 1, L'c' }) + String::Format("{0}{1}", gcnew array<Object^> { 1, 2 }) + String::Format("{0}{1}", gcnew array<String^> { "x", "y" }));
    Console::WriteLine("a,b;c"->Split(',', ';')->Length + " " + Convert::ToString((short)-1, 16) + Convert::ToChar(65) + Convert::ToInt32('A') + Char::ToUpper('z') + (3.7).ToString("F0") + Int64::MaxValue.ToString("N0"));
    TimeSpan ts = TimeSpan::FromMinutes(90); ts += ts; DateTime dt(2001, 1, 1); dt += ts; Console::WriteLine("{0} {1} {2}", -ts, dt.Hour, dt.DayOfWeek == DayOfWeek::Monday);
    unsigned int u = 3; Console::WriteLine("{0} {1} {2} {3}", u - 4, -1 < u, Math::Abs(-2.5f), Math::Pow(2, 10));
}
