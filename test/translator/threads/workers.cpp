// Threads that share only numbers and locks can run on several cores.
using namespace System;
using namespace System::Threading;

int limit;
int found = 0;

ref class Sieve
{
    static int finished;
    String^ name;
    int first;
    Mutex^ turn;
public:
    long long sum;
    Sieve(String^ name, int first, Mutex^ turn) : name(name), first(first), turn(turn) {}
    static property int Finished { int get() { return finished; } }
    static bool IsPrime(int n) { for (int d = 2; d * d <= n; d++) if (n % d == 0) return false; return n > 1; }
    void Run()
    {
        for (int n = first; n < limit; n += 2)
        {
            if (!IsPrime(n)) continue;
            Interlocked::Increment(found);
            sum += n;
        }
        turn->WaitOne();
        finished++;
        turn->ReleaseMutex();
    }
};

void Report(Object^ title) { Console::WriteLine("{0}: {1} below {2}", title, found, limit); }

int main()
{
    limit = 5000;
    Mutex^ turn = gcnew Mutex();
    Sieve^ odd = gcnew Sieve("odd", 1, turn);
    Sieve^ even = gcnew Sieve("even", 2, turn);
    Thread^ thread = gcnew Thread(gcnew ThreadStart(odd, &Sieve::Run));
    thread->Start();
    even->Run();
    while (Sieve::Finished < 2) {}
    Console::WriteLine("{0} + {1}", odd->sum, even->sum);
    thread = gcnew Thread(gcnew ParameterizedThreadStart(&Report));
    thread->Start("primes");
}
