// npm run tables [-- name…]: generates the data tables in src/ from .NET, by running tables/NAME.table.ts.
import { readdirSync } from "node:fs";

const known = readdirSync("scripts/tables").flatMap((file) => /^(.+)\.table\.ts$/.exec(file)?.[1] ?? []);
const asked = process.argv.slice(2);
const unknown = asked.filter((name) => !known.includes(name));
if (unknown.length > 0) throw new Error(`There is no table ${unknown.join(", ")}. The tables are ${known.join(", ")}.`);
for (const name of asked.length > 0 ? asked : known) await import(`./tables/${name}.table.js`);
