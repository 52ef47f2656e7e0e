import { Converter, ReflectionFlag } from "typedoc";

const AFTER_TYPEDOC = -1000;

/** @param {import("typedoc").Application} app */
export function tidyLinks(app) {
  // A link in a comment may name a type of another namespace, or a member of one, without importing it.
  app.converter.addUnknownSymbolResolver((reference, { project }, linkInComment) => {
    const path = reference.symbolReference?.path?.map((part) => part.path) ?? [];
    if (!linkInComment || reference.moduleSource !== undefined || path.length === 0) return undefined;
    const target = project.children?.map((namespace) => namespace.getChildByName(path)).find(Boolean);
    // The type promises a URL, but such a link may as well point at a reflection, whose URL is not known yet.
    return target && { target: /** @type {string} */ (/** @type {unknown} */ (target)) };
  });

  app.converter.on(Converter.EVENT_RESOLVE_END, ({ project }) => forgetPrivateBases(project), AFTER_TYPEDOC);
}

/**
 * A member that comes from a base class without a page is, to the reader, the type's own.
 * @param {import("typedoc").ProjectReflection} project
 */
function forgetPrivateBases(project) {
  for (const member of Object.values(project.reflections)) {
    if (!member.isDeclaration() && !member.isSignature()) continue;
    if (!member.overwrites?.reflection) delete member.overwrites;
    if (!member.implementationOf?.reflection) delete member.implementationOf;
    if (!member.inheritedFrom?.reflection) {
      delete member.inheritedFrom;
      member.setFlag(ReflectionFlag.Inherited, false);
    }
  }
}
