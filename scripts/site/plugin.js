// The typedoc plugin that turns the API reference into one for people who know .NET's names.
import { tidyLinks } from "./links.js";
import { arrangeMembers } from "./members.js";
import { writeSearchIndex } from "./search-index.js";
import { SiteTheme } from "./theme.js";

/** @param {import("typedoc").Application} app */
export function load(app) {
  arrangeMembers(app);
  tidyLinks(app);
  writeSearchIndex(app);
  app.renderer.defineTheme("tscorlib", SiteTheme);
}
