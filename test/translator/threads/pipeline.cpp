// Stages of a pipeline wait behind an interface, a virtual method and an event.
using namespace System;
using namespace System::Collections::Generic;
using namespace System::Threading;

interface class ISource { String^ Next(); };

ref class Channel : ISource
{
    Queue<String^>^ items;
    Semaphore^ room;
    Semaphore^ filled;
public:
    Channel() : items(gcnew Queue<String^>()), room(gcnew Semaphore(1, 1)), filled(gcnew Semaphore(0, 1)) {}
    void Put(String^ item) { room->WaitOne(); items->Enqueue(item); filled->Release(); }
    virtual String^ Next() { filled->WaitOne(); String^ item = items->Dequeue(); room->Release(); return item; }
    property int Waiting { int get() { Monitor::Enter(this); try { return items->Count; } finally { Monitor::Exit(this); } } }
};

ref class Words : ISource
{
    int at;
public:
    virtual String^ Next() { array<String^>^ all = { "one", "two", "three" }; return at < all->Length ? all[at++] : nullptr; }
};

delegate void Output(String^ item);

ref class Stage abstract
{
    ISource^ source;
public:
    event Output^ Made;
    Stage(ISource^ source) : source(source) {}
    virtual String^ Change(String^ item) abstract;
    void Run()
    {
        while (String^ item = source->Next()) Made(Change(item) + "");
        Made(nullptr);
    }
};

ref class Upper : Stage { public: Upper(ISource^ s) : Stage(s) {} virtual String^ Change(String^ item) override { return item->ToUpper(); } };
ref class Slow : Stage { public: Slow(ISource^ s) : Stage(s) {} virtual String^ Change(String^ item) override { Thread::Sleep(2); return "<" + item + ">"; } };

int Length(String^ text) { return text->Length; }

int main()
{
    Channel^ middle = gcnew Channel();
    Channel^ last = gcnew Channel();
    Stage^ first = gcnew Upper(gcnew Words());
    Stage^ second = gcnew Slow(middle);
    first->Made += gcnew Output(middle, &Channel::Put);
    second->Made += gcnew Output(middle, &Channel::Put);
    second->Made += gcnew Output(last, &Channel::Put);
    second->Made -= gcnew Output(middle, &Channel::Put);
    array<Thread^>^ threads = { gcnew Thread(gcnew ThreadStart(first, &Stage::Run)), gcnew Thread(gcnew ThreadStart(second, &Stage::Run)) };
    for each (Thread^ thread in threads) thread->Start();
    while (last->Waiting == 0) {}
    for (String^ item; (item = last->Next()) != nullptr;) Console::WriteLine("{0} {1}", item, Length(item));
    for each (Thread^ thread in threads) thread->Join();
    Console::WriteLine(second->Change("main"));
}
