// npm run ask -- 'C# expression' …: prints .NET's answer to each. With no arguments, it reads one from each line of input.
import { readFileSync } from "node:fs";
import { askDotnet } from "./harness/dotnet.js";

const given = process.argv.slice(2);
const expressions = given.length > 0 ? given : readFileSync(0, "utf8").split("\n").filter(Boolean);
const bodies = expressions.map((text) => `Try(() => ${text})`);
const [[answers]] = askDotnet([{ lambda: `() => Seq(${bodies.join(",\n")})`, cases: [[]] }]);
expressions.forEach((text, i) => console.log(`${text}\n  ${JSON.stringify(answers[i])}`));
