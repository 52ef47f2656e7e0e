// npm run tour: runs the console examples one after another. Away from a terminal, it answers their prompts itself.
import { Console, ConsoleColor } from "tscorlib/System";
import { StringReader } from "tscorlib/System/IO";

const STOPS: [file: string, title: string, answers?: string][] = [
  ["greeting", "StringBuilder and composite formats"],
  ["three-integers", "Console input, Split and Convert", "12 -7 2000"],
  ["namespaces", "Namespaces"],
  ["value-type", "A value type"],
  ["static-constructor", "A static constructor"],
  ["word-ranking", "Collections and LINQ"],
  // These two change the culture and the profile, so they come last.
  ["loan-schedule", "Decimal"],
  ["dates", "Dates under the framework profile"],
];

for (const [file, title, answers] of STOPS) {
  Console.ForegroundColor = ConsoleColor.Cyan;
  Console.WriteLine("== {0} (examples/{1}.ts)", title, file);
  Console.ResetColor();
  if (answers !== undefined && Console.IsInputRedirected) {
    Console.WriteLine("(Answering: {0})", answers);
    Console.SetIn(new StringReader(answers));
  }
  await import(`./${file}.js`);
  Console.WriteLine();
}
Console.WriteLine("There are more in examples/. For a window, try: npx tsx examples/forms/modal-dialog.ts");
