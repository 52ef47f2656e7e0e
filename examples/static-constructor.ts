// A static constructor runs once, just before the class is first used.
import { staticConstructor } from "tscorlib/language";
import { Console } from "tscorlib/System";

function figureOut(): number {
  Console.WriteLine("The static constructor runs.");
  return 42;
}

class U {
  static x = 0;
  static {
    staticConstructor(this, () => {
      U.x = figureOut();
    });
  }
}

Console.WriteLine("The program starts.");
Console.WriteLine("U.x is {0}.", U.x);
Console.WriteLine("U.x is still {0}.", U.x);
