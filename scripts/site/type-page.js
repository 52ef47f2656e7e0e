// What the page of each export gains: above, its import line and guide; below, the members that it lacks.
import { JSX, ReflectionKind } from "typedoc";
import { entryOf, missingMembers } from "./catalog.js";
import { guideNamed, guideOf } from "./guides.js";

/** @import { DeclarationReflection, DefaultThemeRenderContext as Context } from "typedoc" */

export const MISSING_ANCHOR = "missing-members";

const h = JSX.createElement;

/** @type {(context: Context, exported: DeclarationReflection) => JSX.Element} */
export function introduction(context, exported) {
  const keyword = exported.kindOf([ReflectionKind.Interface, ReflectionKind.TypeAlias]) ? "import type" : "import";
  const line = `${keyword} { ${exported.name} } from "${entryOf(exported.parent ?? exported)}";`;
  const guide = guideOf(exported);
  return h(
    "section",
    { class: "tsd-panel tsd-typography introduction" },
    h(JSX.Raw, { html: context.markdown(`\`\`\`ts\n${line}\n\`\`\``) }),
    h(
      "p",
      null,
      h("a", { href: context.urlTo(guide) }, `Guide: ${guide.name}`),
      h("a", { href: context.urlTo(guideNamed(exported.project, "differences")) }, "Differences from .NET"),
      lacksAny(missingMembers(exported)) && h("a", { href: `#${MISSING_ANCHOR}` }, "Missing members"),
    ),
  );
}

/** @type {(context: Context, exported: DeclarationReflection) => JSX.Children} */
export function missingSection(context, exported) {
  const missing = missingMembers(exported);
  if (!lacksAny(missing)) return null;
  return h(
    "section",
    { class: "tsd-panel tsd-typography" },
    h("h2", { id: MISSING_ANCHOR }, "Missing members"),
    h(
      "p",
      null,
      `The .NET Framework's ${exported.name} has these, and tscorlib's does not. Use another member, or `,
      h("a", { href: context.urlTo(guideNamed(exported.project, "missing")) }, "write the missing one yourself"),
      ".",
    ),
    nameList("Members", missing.own),
    nameList("Overloads", missing.overloads),
    nameList("Inherited members", missing.inherited),
  );
}

/** @type {(context: Context, member: DeclarationReflection) => JSX.Element} */
export function inheritedMember(context, member) {
  const origin = member.inheritedFrom && context.typeAndParent(member.inheritedFrom);
  return h("p", { id: context.getAnchor(member), class: "tsd-is-inherited" }, "Inherited from ", origin);
}

/** @param {Record<string, string[]>} missing */
const lacksAny = (missing) => Object.values(missing).some((names) => names.length > 0);

/** @type {(title: string, names: string[]) => JSX.Children} */
function nameList(title, names) {
  if (names.length === 0) return null;
  const items = names.map((name) => h("li", null, h("code", null, name)));
  return [h("h3", null, title), h("ul", { class: "names" }, items)];
}
