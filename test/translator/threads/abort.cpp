// A thread that only computes is aborted, one is interrupted, and each has its own static.
#using <mscorlib.dll>
using namespace System;
using namespace System::Threading;

__gc class Worker
{
public:
    [ThreadStatic] static int depth = 5;
    bool isRunning;
    int spins;

    void Count() { for (;;) { spins = (spins + 1) % 1000; isRunning = true; } }
    void Spin()
    {
        depth += 1;
        try
        {
            try { Count(); }
            catch (Exception* e) { Console::WriteLine(S"caught {0} at depth {1}", e->GetType()->Name, __box(depth)); }
            Console::WriteLine(S"not reached");
        }
        catch (ThreadAbortException* e)
        {
            Console::WriteLine(S"again, because {0}", e->ExceptionState);
            Thread::ResetAbort();
        }
        __finally { Thread::Sleep(1); Console::WriteLine(S"finally"); }
        Console::WriteLine(S"went on");
    }
    static void Nap()
    {
        depth += 2;
        try { Thread::Sleep(Timeout::Infinite); }
        catch (ThreadInterruptedException*) { Console::WriteLine(S"woken at depth {0}", __box(depth)); }
    }
};

int main()
{
    Worker* worker = new Worker();
    Worker::depth += 10;
    Thread* spinner = new Thread(new ThreadStart(worker, &Worker::Spin));
    spinner->Start();
    while (!worker->isRunning);
    spinner->Abort(S"time is up");
    spinner->Join();
    Thread* napper = new Thread(new ThreadStart(0, &Worker::Nap));
    napper->Start();
    napper->Interrupt();
    while (napper->IsAlive);
    Console::WriteLine(S"main at depth {0}", __box(Worker::depth));
    return 0;
}
