// Two namespaces each hold a class Common and a function Do.
import { System } from "tscorlib";
import * as Alpha from "./namespaces/Alpha.js";
import * as Beta from "./namespaces/Beta.js";
import { Common, Do } from "./namespaces/Beta.js"; // using namespace Beta;

System.Console.WriteLine("By full name:");
new Alpha.Common().Describe();
Alpha.Do();
new Beta.Common().Describe();
Beta.Do();

System.Console.WriteLine("By short name:");
new Common().Describe();
Do();
