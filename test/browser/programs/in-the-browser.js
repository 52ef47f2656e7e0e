import { Console, DateTime, Decimal, String } from "tscorlib/System";
import { Dictionary } from "tscorlib/System/Collections/Generic";
import { Regex } from "tscorlib/System/Text/RegularExpressions";

const prices = new Dictionary();
for (const match of Regex.Matches("tea=1.10 cake=2.20", String.Concat("(?<name>\\w+)=", "(?<price>[\\d.]+)"))) {
  prices.Add(match.Groups.get_Item("name").Value, Decimal.Parse(match.Groups.get_Item("price").Value));
}
const total = Decimal.Add(prices.get_Item("tea"), prices.get_Item("cake"));
Console.WriteLine(
  String.Format(
    "{0:D}: {1:C}, or {2} each",
    new DateTime(2003, 9, 28),
    total,
    Decimal.Divide(total, Decimal.Parse("7")),
  ),
);
