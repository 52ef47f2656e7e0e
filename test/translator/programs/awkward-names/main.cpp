// Names and text that mean something in TypeScript: */ `${x}` @ts-ignore
using namespace System;
/* a comment with // and a backslash \ */
ref class Object2 { public: static int name = 1; static int length = 2; int prototype; String^ toString() { return "mine"; } int __proto__; };
ref class Symbol { public: int Number; };
namespace Mine { ref class String { public: static int Console = 3; }; ref class Math { public: static int Max(int a, int b) { return a - b; } }; }
ref class Failure : Exception { public: String^ message; String^ name; int stack; Failure() : Exception("real"), message("field"), name("n"), stack(1) {} };
value class number { public: int copy; };
enum class Kind { name, length, value, Parse };
int div(int a, int b) { return a * b; }
/// <summary>Ends with */ and more.</summary>
int __identifier(typeof)(int box, int cast) { Object^ o = (short)box; return safe_cast<short>(o) / cast; }
int main() {
    int Int32 = 6, any = 1, ref = 2, concat = 3, NaN = 4;
    String^ text = "`${any}` \\n \"quoted\" \x01 \u2028 $";
    Console::WriteLine("{" + text->Length + "} $" + "{any}` " + concat + (any > 0 ? NaN : any) + true);
    Console::WriteLine("{0} {1} {2} {3}", Mine::String::Console, Mine::Math::Max(5, 2), Math::Max(5, 2), Int32 / ref + div(2, 3));
    Object2 o; o.__proto__ = 5; o.prototype = Object2::name + Object2::length;
    Console::WriteLine("{0} {1} {2} {3}", o.toString(), %o, o.__proto__ + o.prototype, Object2::typeid->Name);
    try { throw gcnew Failure(); } catch (Failure^ error) { Console::WriteLine(error->Message + error->message + error->name + error->stack + error->GetType()); }
    number n; n.copy = 1; number m = n; m.copy++; Symbol Symbol; Symbol.Number = n.copy + m.copy;
    array<int>^ items = gcnew array<int>(Int32); System::Int32::TryParse("12", ref);
    Console::WriteLine("{0} {1} {2} {3} {4}", Symbol.Number, __identifier(typeof)(9, 2), items->Length + ref, Kind::name, Kind::value);
    Console::WriteLine(Kind::length.ToString() + Kind::Parse);
}
