// The headers that come with the translator. They declare what `tscorlib/crt` and `tscorlib/std` implement.
import type { SourceFile } from "../source/source-file.js";
import { microsoftHeaders, standardHeaders } from "./c.js";
import { cppHeaders } from "./cpp.js";

export const CRT = "tscorlib/crt";
export const STD = "tscorlib/std";

const headers = new Map<string, SourceFile>();

function add(path: string, text: string, library: string): void {
  headers.set(path, { path, text: `#pragma once\n${text}\n`, library });
}

for (const [name, text] of Object.entries({ ...standardHeaders, ...microsoftHeaders })) add(`${name}.h`, text, CRT);
for (const name of Object.keys(standardHeaders)) add(`c${name}`, `#include <${name}.h>\nnamespace std {}`, CRT);
for (const [name, text] of Object.entries(cppHeaders)) add(name, text, STD);

/** The header that `#include <name>` names, if it is built in. The same name gives the same object. */
export function builtInHeader(name: string): SourceFile | undefined {
  return headers.get(name.toLowerCase().replaceAll("\\", "/"));
}
