// Reads three integers from one line, splits the line and converts the parts.
import { Console, Convert, FormatException, OverflowException, String, StringSplitOptions } from "tscorlib/System";

Console.Write("Enter three integers, with spaces between: ");
const line = Console.ReadLine() ?? "";
const parts = String.Split(line, null, StringSplitOptions.RemoveEmptyEntries);

try {
  if (parts.length !== 3) throw new FormatException(String.Format("Expected 3 integers, but got {0}.", parts.length));
  const numbers = parts.map((part) => Convert.ToInt32(part));
  Console.WriteLine("You entered {0}, {1} and {2}.", numbers);
  Console.WriteLine(
    "Their sum is {0:N0}.",
    numbers.reduce((sum, n) => sum + n),
  );
} catch (e) {
  if (!(e instanceof FormatException || e instanceof OverflowException)) throw e;
  Console.WriteLine("{0}: {1}", e.GetType().Name, e.Message);
}
