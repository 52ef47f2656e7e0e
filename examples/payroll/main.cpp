// Prints two weeks of pay slips. This is Managed C++, as Visual Studio 2003 took it.
#using <mscorlib.dll>
#include "Employee.h"

using namespace System::Collections;

void PrintSlip(Employee* employee, Timesheet week)
{
    try
    {
        Decimal pay = employee->Pay(week);
        Console::Write(S"  {0,-8}{1,3}:{2:D2}", employee->Name, __box(week.minutes / 60), __box(week.minutes % 60));
        Console::WriteLine(S"{0,12:C}  {1}", __box(pay), __box(employee->extras));
    }
    catch (ArgumentException* e)
    {
        Console::WriteLine(S"  {0,-8}{1}", employee->Name, e->Message);
    }
}

int main()
{
    ArrayList* staff = new ArrayList();
    staff->Add(new Salaried(S"Ada", 61000));
    Hourly* driver = new Hourly(S"Brian", Decimal(18.40));
    driver->extras = (Extras)(Nights | Driver);
    staff->Add(driver);

    Timesheet week;
    week.monday = DateTime(2003, 9, 22);
    int worked[] = { 2712, 2291 };
    for (int i = 0; i < 2; i++)
    {
        week.minutes = worked[i];
        Console::WriteLine(S"Week of {0:D}", __box(week.monday));
        for (int k = 0; k < staff->Count; k++) PrintSlip(__try_cast<Employee*>(staff->Item[k]), week);
        week.monday = week.monday.AddDays(7);
    }
    return 0;
}
