// Tellers move money under msclr::lock, while an auditor reads under a reader-writer lock.
#include <msclr/lock.h>
using namespace System;
using namespace System::Collections::Generic;
using namespace System::Threading;

ref class Account
{
public:
    int balance;
    Account(int opening) { msclr::lock guard(this); balance = opening; }
    bool Withdraw(int amount)
    {
        msclr::lock guard(this);
        int before = balance;
        if (before < amount) return false;
        Thread::Sleep(1);
        balance = before - amount;
        return true;
    }
};

ref class Bank
{
public:
    Account^ account;
    List<int>^ paid;
    ReaderWriterLock^ ledger;
    array<ManualResetEvent^>^ finished;
    void Teller(Object^ number)
    {
        int index = safe_cast<int>(number);
        while (account->Withdraw(10))
        {
            ledger->AcquireWriterLock(Timeout::Infinite);
            try { paid->Add(10); Thread::Sleep(0); }
            finally { ledger->ReleaseWriterLock(); }
        }
        finished[index]->Set();
    }
    void Intrude()
    {
        msclr::lock guard(account, msclr::lock_later);
        Console::WriteLine("got in: {0}", guard.try_acquire(5));
    }
};

int main()
{
    Bank^ bank = gcnew Bank();
    bank->account = gcnew Account(205);
    bank->paid = gcnew List<int>();
    bank->ledger = gcnew ReaderWriterLock();
    bank->finished = gcnew array<ManualResetEvent^>(3);
    for (int i = 0; i < 3; i++)
    {
        bank->finished[i] = gcnew ManualResetEvent(false);
        ThreadPool::QueueUserWorkItem(gcnew WaitCallback(bank, &Bank::Teller), i);
    }
    WaitHandle::WaitAll(bank->finished);
    bank->ledger->AcquireReaderLock(100);
    Console::WriteLine("{0} payments, {1} left", bank->paid->Count, bank->account->balance);
    Console::WriteLine(bank->account->Withdraw(5) ? "emptied" : "kept");
    bank->ledger->ReleaseReaderLock();

    msclr::lock guard(bank->account);
    Thread^ intruder = gcnew Thread(gcnew ThreadStart(bank, &Bank::Intrude));
    intruder->Start();
    intruder->Join();
}
