// A namespace is a module.
import { Console } from "tscorlib/System";

export class Common {
  Describe(): void {
    Console.WriteLine("Beta::Common");
  }
}

export function Do(): void {
  Console.WriteLine("Beta::Do");
}
