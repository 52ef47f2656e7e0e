// A delegate is begun and ended in each way, beside a timer and a BackgroundWorker.
#using <System.dll>
using namespace System;
using namespace System::ComponentModel;
using namespace System::Runtime::InteropServices;
using namespace System::Threading;

delegate String^ Lookup(int key, [Out] int% hits);

ref class Directory
{
public:
    AutoResetEvent^ done;
    int ticks;
    Directory() { done = gcnew AutoResetEvent(false); }
    String^ Find(int key, [Out] int% hits)
    {
        Thread::Sleep(5);
        if (key < 0) throw gcnew ArgumentException("negative");
        hits = key * 2;
        return String::Format("entry {0} on the pool: {1}", key, Thread::CurrentThread->IsThreadPoolThread);
    }
    void Found(IAsyncResult^ result)
    {
        int hits = 0;
        String^ text = safe_cast<Lookup^>(result->AsyncState)->EndInvoke(hits, result);
        Console::WriteLine("callback: {0}, {1}", text, hits);
        done->Set();
    }
    void Tick(Object^) { if (Interlocked::Increment(ticks) == 3) done->Set(); }
    void Work(Object^, DoWorkEventArgs^ e)
    {
        int sum = 0;
        for (int i = 1; i <= safe_cast<int>(e->Argument); i++) { sum += i; Thread::Sleep(1); }
        e->Result = sum;
    }
    void Worked(Object^, RunWorkerCompletedEventArgs^ e) { Console::WriteLine("sum {0}", e->Result); done->Set(); }
};

int main()
{
    Directory^ directory = gcnew Directory();
    Lookup^ lookup = gcnew Lookup(directory, &Directory::Find);
    int unused, hits;
    String^ text = lookup(1, hits);
    Console::WriteLine("{0}, {1}", text, hits);

    IAsyncResult^ result = lookup->BeginInvoke(2, unused, nullptr, nullptr);
    while (!result->IsCompleted) {}
    text = lookup->EndInvoke(hits, result);
    Console::WriteLine("{0}, {1}", text, hits);

    lookup->BeginInvoke(3, unused, gcnew AsyncCallback(directory, &Directory::Found), lookup);
    directory->done->WaitOne();

    result = lookup->BeginInvoke(-1, unused, nullptr, nullptr);
    result->AsyncWaitHandle->WaitOne();
    try { lookup->EndInvoke(hits, result); }
    catch (ArgumentException^ e) { Console::WriteLine(e->Message); }

    Timer^ timer = gcnew Timer(gcnew TimerCallback(directory, &Directory::Tick), nullptr, 0, 2);
    directory->done->WaitOne();
    delete timer;

    BackgroundWorker^ worker = gcnew BackgroundWorker();
    worker->DoWork += gcnew DoWorkEventHandler(directory, &Directory::Work);
    worker->RunWorkerCompleted += gcnew RunWorkerCompletedEventHandler(directory, &Directory::Worked);
    worker->RunWorkerAsync(4);
    directory->done->WaitOne();
}
