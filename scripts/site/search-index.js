// Writes the index that assets/search.js reads, in place of typedoc's, which knows only bare names.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { IndexEvent, PageEvent, ReflectionKind, RendererEvent } from "typedoc";
import { documentedMembers, missingMembers, missingTypes, presentMembers, withoutAccessor } from "./catalog.js";
import { guideNamed } from "./guides.js";
import { MISSING_ANCHOR } from "./type-page.js";

/** @import { Application, DeclarationReflection, Router } from "typedoc" */

/** @param {Application} app */
export function writeSearchIndex({ renderer }) {
  /** @type {ReturnType<typeof sectionsOf>} */
  const sections = [];

  renderer.on(IndexEvent.PREPARE_INDEX, (event) => (event.searchResults.length = 0));

  renderer.on(PageEvent.END, ({ model, url, contents = "" }) => {
    if ("frontmatter" in model) sections.push(...sectionsOf(model.name, url, contents));
  });

  renderer.on(RendererEvent.END, ({ project, outputDirectory }) => {
    const router = /** @type {Router} */ (renderer.router);
    const exports = (project.children ?? []).flatMap((namespace) => [namespace, ...(namespace.children ?? [])]);
    const pages = exports
      .filter((each) => router.hasOwnDocument(each) && !isCompanion(each))
      .map((each) => describe(each, router));
    const documented = new Set(pages.map(({ name }) => name));
    const index = {
      pages,
      sections,
      missingTypes: missingTypes().filter((name) => !documented.has(name)),
      missingGuide: router.getFullUrl(guideNamed(project, "missing")),
      missingAnchor: MISSING_ANCHOR,
    };
    // A script, since a page that is opened from the disk cannot fetch.
    writeFileSync(join(outputDirectory, "assets/search-index.js"), `window.searchIndex = ${JSON.stringify(index)};`);
    // Without its data, typedoc's search leaves the results to ours, and still handles the dialog and the keys.
    writeFileSync(join(outputDirectory, "assets/search.js"), "");
  });
}

/**
 * Whether it only accompanies a class or an interface of its name, whose page is the one to find.
 * @param {DeclarationReflection} exported
 */
function isCompanion(exported) {
  const { parent, name } = exported;
  if (exported.kindOf(ReflectionKind.ClassOrInterface) || !parent?.isDeclaration()) return false;
  return parent.children?.some((each) => each.name === name && each.kindOf(ReflectionKind.ClassOrInterface));
}

/**
 * @param {DeclarationReflection} page
 * @param {Router} router
 */
function describe(page, router) {
  const members = documentedMembers(page).filter((each) => router.hasUrl(each));
  const url = router.getFullUrl(page);
  /** @type {(some: DeclarationReflection[]) => Record<string, string>} Within the page, a link is only its anchor. */
  const links = (some) =>
    Object.fromEntries(
      some.map((each) => [withoutAccessor(each.name), router.getFullUrl(each).replace(url, "")]).reverse(),
    );
  const inherited = links(members.filter((each) => each.flags.isInherited));
  const unlisted = presentMembers(page).filter((name) => !(name in inherited));
  const missing = missingMembers(page);
  return {
    name: page.getFullName(),
    url,
    own: {
      ...Object.fromEntries(unlisted.map((name) => [name, "#"])),
      ...links(members.filter((each) => !each.flags.isInherited)),
    },
    inherited,
    missing: [...missing.own, ...missing.inherited],
  };
}

/**
 * A guide's text, heading by heading. It is taken from the rendered page, where the headings have their anchors.
 * @param {string} guide
 * @param {string} url
 * @param {string} html
 */
function sectionsOf(guide, url, html) {
  const content = html.slice(0, html.indexOf('<div class="col-sidebar">'));
  return [...content.matchAll(/<h\d id="([^"]+)"[^>]*>(.*?)<\/h\d>(.*?)(?=<h\d id=|$)/gs)].map(
    ([, anchor, heading = "", body = ""]) => ({
      title: textOf(heading) === guide ? guide : `${guide}: ${textOf(heading)}`,
      url: `${url}#${anchor}`,
      text: textOf(`${heading} ${body}`),
    }),
  );
}

/** @type {Record<string, string>} */
const ENTITIES = { "&lt;": "<", "&gt;": ">", "&amp;": "&", "&quot;": '"', "&#39;": "'" };

/** @param {string} html */
function textOf(html) {
  return html
    .replace(/<button.*?<\/button>|<br\/?>/g, " ")
    .replace(/<[^>]*>/g, "")
    .replace(/&#?\w+;/g, (entity) => ENTITIES[entity] ?? entity)
    .replace(/\s+/g, " ")
    .trim();
}
