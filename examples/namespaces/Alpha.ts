// A namespace is a module.
import { Console } from "tscorlib/System";

export class Common {
  Describe(): void {
    Console.WriteLine("Alpha::Common");
  }
}

export function Do(): void {
  Console.WriteLine("Alpha::Do");
}
