import { Console } from "tscorlib/System";

Console.WriteLine("Hello");
