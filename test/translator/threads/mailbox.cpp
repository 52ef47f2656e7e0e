// A thread waits inside accessors, for a lock and for letters that only the main thread can give.
using namespace System;
using namespace System::Collections;
using namespace System::Threading;

ref class Mailbox
{
    Queue^ letters;
    String^ last;
    int read;
public:
    bool isClosed;
    Mailbox() : letters(gcnew Queue()) {}
    property String^ Next
    {
        String^ get()
        {
            Monitor::Enter(this);
            try
            {
                while (letters->Count == 0) Monitor::Wait(this);
                return last = safe_cast<String^>(letters->Dequeue());
            }
            finally { Monitor::Exit(this); }
        }
    }
    property String^ Last { String^ get() { Thread::Sleep(0); return last; } }
    property int Read
    {
        int get() { Monitor::Enter(this); int count = read; Monitor::Exit(this); return count; }
        void set(int count) { Monitor::Enter(this); read = count; Monitor::Exit(this); }
    }
    void Post(String^ letter)
    {
        Monitor::Enter(this);
        Thread::Sleep(2);
        letters->Enqueue(letter);
        Monitor::Pulse(this);
        Monitor::Exit(this);
    }
    void ReadAll()
    {
        while (Next != nullptr)
        {
            if (Last != nullptr) Console::WriteLine("{0}: {1}", ++Read, Last->ToUpper());
            Read += 10;
        }
        isClosed = true;
    }
};

int main()
{
    Mailbox^ box = gcnew Mailbox();
    (gcnew Thread(gcnew ThreadStart(box, &Mailbox::ReadAll)))->Start();
    box->Post("bill");
    box->Post("card");
    box->Post(nullptr);
    for (long long spins = 0; spins < 100000000000 && !box->isClosed; spins++) {}
    Console::WriteLine(box->Read);
}
