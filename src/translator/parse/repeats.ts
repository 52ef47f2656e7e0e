import type { SourceFile } from "../source/source-file.js";
import type { Declaration } from "./syntax.js";

/**
 * Where macros make a header differ between source files, it is parsed again. This drops the declarations that came out
 * the same both times, and keeps those that did not, such as the definition of a variable that was `extern` before.
 */
export function withoutRepeats(declarations: readonly Declaration[], files: ReadonlySet<SourceFile>): Declaration[] {
  const seen = new Set<string>();
  function filter(list: readonly Declaration[], namespace: string): Declaration[] {
    return list.flatMap((declaration): Declaration[] => {
      if (declaration.kind === "namespace") {
        return [{ ...declaration, members: filter(declaration.members, `${namespace}::${declaration.name ?? ""}`) }];
      }
      if (!files.has(declaration.span.file)) return [declaration];
      const key = `${namespace} ${identityOf(declaration)}`;
      if (seen.has(key)) return [];
      seen.add(key);
      return [declaration];
    });
  }
  return filter(declarations, "");
}

function identityOf(declaration: Declaration): string {
  const { kind, span } = declaration;
  const name = "name" in declaration ? declaration.name : undefined;
  const text = typeof name === "object" ? name.parts.map((part) => part.text).join("::") : name;
  const isExtern = "modifiers" in declaration && declaration.modifiers.has("extern");
  return [kind, text, isExtern, span.file.path, span.start].join(" ");
}
