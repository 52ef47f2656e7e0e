import { askList, writeGenerated } from "./generated.js";

/** The characters that pass a test of XmlConvert, as the inside of a regular expression's class. */
function classOf(test: string): string {
  const codes = new Set(
    askList<number>(`Enumerable.Range(0, 0x10000).Where(c => System.Xml.XmlConvert.${test}((char)c))`),
  );
  const spell = (code: number): string =>
    code < 128 && code !== 0x2d ? String.fromCharCode(code) : `\\\\u${code.toString(16).padStart(4, "0")}`;
  const spellEdge = (code: number): string =>
    !codes.has(code - 1) ? spell(code) : codes.has(code + 1) ? "" : `-${spell(code)}`;
  return [...codes].map(spellEdge).join("");
}

writeGenerated(
  "src/System/Xml/internal/syntax/names.generated.ts",
  `export const NAME_START = "${classOf("IsStartNCNameChar")}" as string;\nexport const NAME_PART = "${classOf("IsNCNameChar")}" as string;`,
);
