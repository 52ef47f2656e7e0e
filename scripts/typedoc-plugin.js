import { Converter, ReflectionKind } from "typedoc";

const WELL_KNOWN_SYMBOLS = Object.getOwnPropertyNames(Symbol);

/** @param {import("typedoc").Application} app */
export function load(app) {
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, (/** @type {import("typedoc").Context} */ { project }) => {
    // Users cannot reach a member that is keyed by a symbol of ours.
    for (const member of project.getReflectionsByKind(ReflectionKind.SomeMember)) {
      const symbol = /^\[(\w+)\]$/.exec(member.name)?.[1];
      if (symbol !== undefined && !WELL_KNOWN_SYMBOLS.includes(symbol)) project.removeReflection(member);
    }
  });

  // A link may name a type of another namespace, or a member of one, without importing it.
  app.converter.addUnknownSymbolResolver((reference, { project }) => {
    const path = reference.symbolReference?.path?.map((part) => part.path) ?? [];
    if (reference.moduleSource !== undefined || path.length === 0) return undefined;
    const target = project.children?.map((namespace) => namespace.getChildByName(path)).find(Boolean);
    // The type promises a URL, but a link may as well point at a reflection, whose URL is not known yet.
    return target && { target: /** @type {string} */ (/** @type {unknown} */ (target)) };
  });
}
