// Makes each CommonJS chunk require another only when it first reads one of its exports. Rolldown writes such a read as
// `require_time.addMonths`, so only a chunk's head and tail change, and its source map stays true.
import type { Plugin } from "rolldown";
import { FIRST_CHUNK } from "./chunks.js";

const LINK = /^const (require_\w+) = (require\("\.\/([^"]+)\.cjs"\));$/gm;
const LINK_FOR_ORDER = /^require\("\.\/[^"]+"\);$/gm;
const BUILT_IN = /^(let \w+ = )require(\("node:[^"]+"\);)$/gm;
const EXPORT = /^Object\.defineProperty\(exports, ["']([\w$]+)["'], \{[^}]*return ([\w$]+);\s*\}\s*\}\);\n?/gm;

/** The stand-in is read once: loading puts the chunk's real exports in its place, so that later reads cost nothing extra. */
const ON_FIRST_USE = "function onFirstUse(load) { return new Proxy({}, { get: (_, name) => load()[name] }); }";

function deferLinks(code: string): string {
  return (
    code
      .replace(LINK, (line, name: string, load: string, chunk: string) =>
        chunk === FIRST_CHUNK ? line : `let ${name} = onFirstUse(() => ${name} = ${load});`,
      )
      // No chunk relies on the side effects of another.
      .replace(LINK_FOR_ORDER, "")
      // A user's bundle that is an ES module has no `require` to reach them by.
      .replace(BUILT_IN, "$1process.getBuiltinModule$2")
  );
}

/** Rolldown's getters would be called on every read. V8 keeps a prototype's properties constant, however many they are. */
function gatherExports(code: string): string {
  const members = Array.from(code.matchAll(EXPORT), ([, name = "", local = ""]) => {
    if (new RegExp(`^let ${local.replaceAll("$", "\\$")}\\b`, "m").test(code))
      return `get ${name}() { return ${local}; }`;
    return name === local ? name : `${name}: ${local}`;
  });
  return `${code.replace(EXPORT, "")}\nmodule.exports = Object.create({ ${members.join(", ")} });`;
}

export const lazyLinks: Plugin = {
  name: "lazy-links",
  renderChunk(code, chunk) {
    if (chunk.isEntry) return null;
    const linked = gatherExports(deferLinks(code));
    if (/^(Object\.defineProperty\()?exports\b/m.test(linked))
      this.error(`${chunk.fileName} exports something in a form that is not known here.`);
    return { code: linked.includes("onFirstUse(") ? `${linked}\n${ON_FIRST_USE}` : linked, map: null };
  },
};
