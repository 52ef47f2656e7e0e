// Checks US ZIP codes, one a line: five digits, or five, a dash and four. For a bad one it says which rule it broke.
import { Console } from "tscorlib/System";
import { Regex } from "tscorlib/System/Text/RegularExpressions";

// [0-9] rather than \d, which matches the digits of every script.
const zipCode = new Regex(String.raw`^(?<zip>[0-9]{5})(-(?<plus4>[0-9]{4}))?\z`);

// What a bad code looks like, and the rule that it breaks. The first that matches is reported.
const faults: [Regex, string][] = [
  [new Regex("^$"), "it is empty"],
  [new Regex("[^0-9-]"), "it holds '$&', but only digits and a dash are allowed"],
  [new Regex("-.*-"), "it has more than one dash"],
  [new Regex("^[0-9]{9}$"), "nine digits need a dash after the fifth"],
  [new Regex("^(?![0-9]{5}(-|$))(?<head>[0-9]*)"), "it must start with exactly five digits, not '${head}'"],
  [new Regex("-(?<tail>.*)"), "the dash must be followed by exactly four digits, not '${tail}'"],
];

function check(code: string): string {
  const match = zipCode.Match(code);
  if (match.Success) {
    return match.Result(
      match.Groups.get_Item("plus4").Success ? "valid: ZIP ${zip}, plus ${plus4}" : "valid: ZIP ${zip}",
    );
  }
  for (const [pattern, rule] of faults) {
    const fault = pattern.Match(code);
    if (fault.Success) return `not valid: ${fault.Result(rule)}`;
  }
  return "not valid";
}

Console.WriteLine("Enter ZIP codes, one a line.");
for (let line = Console.ReadLine(); line !== null; line = Console.ReadLine()) {
  Console.WriteLine("'{0}' is {1}.", line, check(line));
}
