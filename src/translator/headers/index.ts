// The headers that come with the translator. They declare what `tscorlib/crt` and `tscorlib/std` implement.
import type { SourceFile } from "../source/source-file.js";

const headers = new Map<string, SourceFile>([
  ["stdio.h", { path: "stdio.h", library: "tscorlib/crt", text: "int printf(const char* format, ...);\n" }],
]);

/** The header that `#include <name>` names, if it is built in. The same name gives the same object. */
export function builtInHeader(name: string): SourceFile | undefined {
  return headers.get(name.toLowerCase().replaceAll("\\", "/"));
}
