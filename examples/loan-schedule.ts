// Works out the repayments of a loan to the cent, and prints them as a table.
import { Console, Decimal, Math, MidpointRounding } from "tscorlib/System";
import { CultureInfo } from "tscorlib/System/Globalization";

CultureInfo.CurrentCulture = new CultureInfo("en-US");

const principal = Decimal.fromJSON("25000.00");
const annualRate = Decimal.fromJSON("0.0649");
const months = 12;

const toCents = (amount: Decimal): Decimal => Math.Round(amount, 2, MidpointRounding.AwayFromZero);

// payment = principal * rate * growth / (growth - 1), where growth = (1 + rate) ^ months
const rate = Decimal.Divide(annualRate, 12);
let growth = Decimal.One;
for (let i = 0; i < months; i++) growth = Decimal.Multiply(growth, Decimal.Add(1, rate));
const exact = Decimal.Divide(Decimal.Multiply(Decimal.Multiply(principal, rate), growth), Decimal.Subtract(growth, 1));

Console.WriteLine("{0:C} at {1:P2} over {2} months", principal, annualRate, months);
Console.WriteLine("Payment before rounding: {0}", exact);
Console.WriteLine();

const row = "{0,5} {1,12:N2} {2,10:N2} {3,12:N2} {4,12:N2}";
Console.WriteLine(row, "Month", "Payment", "Interest", "Principal", "Balance");

let balance = principal;
let totalInterest = Decimal.Zero;
for (let month = 1; month <= months; month++) {
  const interest = toCents(Decimal.Multiply(balance, rate));
  // The last payment takes up the cents that rounding left over.
  const payment = month < months ? toCents(exact) : Decimal.Add(balance, interest);
  const repaid = Decimal.Subtract(payment, interest);
  balance = Decimal.Subtract(balance, repaid);
  totalInterest = Decimal.Add(totalInterest, interest);
  Console.WriteLine(row, month, payment, interest, repaid, balance);
}
Console.WriteLine(row, "Total", Decimal.Add(principal, totalInterest), totalInterest, principal, balance);
