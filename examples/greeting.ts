// Builds a greeting with a StringBuilder, and passes the builder straight to WriteLine.
import { Console } from "tscorlib/System";
import { StringBuilder } from "tscorlib/System/Text";

const greeting = new StringBuilder("Hello");
greeting.Append(", ").Append("world");
greeting.AppendFormat("! You are visitor {0:N0}.", 1024);
greeting.Replace("world", "Managed C++");
Console.WriteLine(greeting);
