import { writeSync } from "node:fs";

for (let i = 0; i < 200_000; i++) writeSync(1, `${"line"} ${i}\n`);
