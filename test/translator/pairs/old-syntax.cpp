#using <mscorlib.dll>
using namespace System;
using namespace System::Collections;
using namespace System::IO;

// Splits a bill, giving the odd cents to the first guest.
__gc class Bill {
    int cents;
public:
    Bill(int cents) : cents(cents) {}
    __property int get_Cents() { return cents; }
    String* Share(int guests) {
        if (!guests) throw new ArgumentException(S"No guests");
        for (int i = 0; i < guests; i++) Console::WriteLine(S"{0}: {1}", __box(i), __box(cents / guests));
        return (cents % guests).ToString(S"D2");
    }
};

int Total(ArrayList* tips) {
    int sum = 0;
    for (int i = 0; i < tips->Count; i++) sum += *__try_cast<__box short*>(tips->Item[i]);
    return sum;
}

void Save(String* path, short tip, float share) {
    BinaryWriter* writer;
    writer = new BinaryWriter(File::Create(path));
    try {
        writer->Write(tip);
        Console::WriteLine(S"{0} {1:X} {2}", __box(tip), __box(tip), __box(share));
    }
    catch (IOException* e) { Console::WriteLine(e->Message); }
    __finally { writer->Close(); }
}
