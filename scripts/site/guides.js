/** @import { DocumentReflection, ProjectReflection, Reflection } from "typedoc" */
import { basename } from "node:path";

/**
 * The guide of each export, by its full name. The first match counts, and the porting guide takes the rest.
 * @type {[RegExp, string][]}
 */
const GUIDES = [
  [/^System\.(Date|Time(Span|Only|Zone)|DayOfWeek)|^System\.Globalization\.(Date|TimeSpan|.*Calendar)/, "dates"],
  [/^System\.Decimal$/, "decimal"],
  [/^System\.(U?Int\d+|S?Byte|Single|Double|Math|Convert|Random|BitConverter|MidpointRounding)$/, "numbers"],
  [/^System\.Globalization\.Number/, "numbers"],
  [/^System\.(Console|Environment)/, "console"],
  [/^System\.Text\.RegularExpressions\./, "regex"],
  [/^System\.Text\.\w*(Encod|Decod)/, "encodings"],
  [/^System\.(String|Char|Text\.StringBuilder|Globalization\.)/, "strings"],
  [/^System\.(Collections\.Concurrent|Threading|Timers)\./, "threading"],
  [/^System\.(Collections\.|Array$)/, "collections"],
  [/^System\.Linq\./, "linq"],
  [/^System\.IO\./, "io"],
  [/^System\.Diagnostics\./, "diagnostics"],
  [/^System\.Xml\./, "xml"],
  [/^System\.Drawing\./, "drawing"],
  [/^System\.(Windows|ComponentModel|Resources|Media)\./, "forms"],
  [/^(crt|std|System\.Runtime\.InteropServices)\./, "native"],
  [/^ATL\./, "atl"],
  [/^translator\./, "translating"],
];

/** @type {(project: ProjectReflection, name: string) => DocumentReflection} The page of the file `name`.md. */
export function guideNamed(project, name) {
  const guide = project.documents?.find(
    (each) => basename(project.files.getReflectionPath(each) ?? "", ".md") === name,
  );
  if (!guide) throw new Error(`The site refers to ${name}.md, which is not among its documents.`);
  return guide;
}

/** @param {Reflection} exported */
export function guideOf(exported) {
  const fullName = exported.getFullName();
  return guideNamed(exported.project, GUIDES.find(([pattern]) => pattern.test(fullName))?.[1] ?? "porting");
}
