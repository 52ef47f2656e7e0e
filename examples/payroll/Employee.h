#pragma once
using namespace System;

#define FULL_WEEK 40

[Flags]
__value enum Extras { None = 0, Nights = 1, Driver = 2, FirstAid = 4 };

// One week of work. It is a value, so assigning it makes a copy.
__value struct Timesheet
{
    DateTime monday;
    int minutes;
};

__abstract __gc class Employee
{
    String* name;
protected:
    Employee(String* name) : name(name) {}
public:
    Extras extras;
    __property String* get_Name() { return name; }
    virtual Decimal Pay(Timesheet week) = 0;
};

__gc class Salaried : public Employee
{
    Decimal yearly;
public:
    Salaried(String* name, Decimal yearly) : Employee(name), yearly(yearly) {}
    Decimal Pay(Timesheet week);
};

__gc class Hourly : public Employee
{
    Decimal rate;
public:
    Hourly(String* name, Decimal rate) : Employee(name), rate(rate) {}
    Decimal Pay(Timesheet week);
};
