import { Console } from "tscorlib/System";

for (let i = 0; i < 200_000; i++) Console.WriteLine("{0} {1}", "line", i);
