#include "Employee.h"

Decimal Salaried::Pay(Timesheet week)
{
    return Decimal::Round(yearly / 52, 2);
}

// Only whole quarters of an hour are paid, and overtime at one and a half.
Decimal Hourly::Pay(Timesheet week)
{
    if (week.minutes < 0) throw new ArgumentException(S"The timesheet runs backwards.");
    int quarters = week.minutes / 15;
    int overtime = Math::Max(quarters - FULL_WEEK * 4, 0);
    Decimal pay = rate * (quarters * 2 + overtime) / 8;
    if (extras & Nights) pay = pay + 25;
    return Decimal::Round(pay, 2);
}
