import { posix } from "node:path";
import { ArgumentException } from "../../../System/ArgumentException.js";
import { describe } from "../../../System/internal/runtime/describe.js";
import { wrongType } from "../../../System/internal/runtime/guards.js";
import { TypeLoadException } from "../../../System/TypeLoadException.js";
import { CRequestHandler, type HandlerClass, type ReplacementMethod } from "../../CRequestHandler.js";
import { readPath, type HandlerName } from "../syntax/operands.js";

/** A DLL's path matches in any case, and a handler's name exactly. */
const keyOf = (library: string, name: string): string => `${posix.normalize(library).toLowerCase()}/${name}`;

/** The handler classes of a site, which stand in for its DLLs. */
export class Handlers {
  readonly #classes = new Map<string, HandlerClass>();

  constructor(handlers: unknown) {
    if (typeof handlers !== "object" || handlers === null)
      throw wrongType(handlers, "handlers", 'an object such as { "app.dll/Default": MyHandler }');
    for (const [key, type] of Object.entries(handlers)) {
      checkHandlerClass(type, key);
      const isBare = !key.includes("/") || /\.dll$/i.test(key);
      const path = readPath(isBare ? `${key}/Default` : key);
      this.#classes.set(keyOf(posix.dirname(path), posix.basename(path)), type);
    }
  }

  /**
   * Looks for the DLL by its path from the root, then as it is written, and then by its file name alone.
   * @param folder The page's folder, from the root.
   */
  find(folder: string, { library, name }: HandlerName): HandlerClass {
    for (const path of [posix.join(readPath(folder), library), library, posix.basename(library)]) {
      const type = this.#classes.get(keyOf(path, name));
      if (type) return type;
    }
    const known = [...this.#classes.keys()].join(", ") || "none";
    throw new TypeLoadException(`There is no handler ${describe(`${library}/${name}`)}. The site has: ${known}.`);
  }
}

/** What a handler lists under a tag's name. Only the list's own keys count, so `{{constructor}}` finds nothing. */
export function replacementMethod(type: HandlerClass, name: string): Exclude<ReplacementMethod, string> {
  const listed = type.replacementMethods ?? {};
  const entry = Object.hasOwn(listed, name) ? listed[name] : undefined;
  if (entry === undefined)
    throw new TypeLoadException(`${describe(name)} is not listed in ${type.name}.replacementMethods.`);
  return typeof entry === "string" ? { method: entry } : entry;
}

function checkHandlerClass(type: unknown, key: string): asserts type is HandlerClass {
  if (typeof type !== "function" || !(type === CRequestHandler || type.prototype instanceof CRequestHandler))
    throw wrongType(type, "handlers", `a class that extends CRequestHandler for ${describe(key)}`);
  for (const [tag, entry] of Object.entries<unknown>((type as HandlerClass).replacementMethods ?? {})) {
    const { method = entry, parse = String } = Object(entry) as { method?: unknown; parse?: unknown };
    if (typeof method === "string" && typeof parse === "function") continue;
    const expected = "the name of a method, or { method, parse }";
    throw new ArgumentException(`${type.name}.replacementMethods.${tag} must be ${expected}.`, "handlers");
  }
}
