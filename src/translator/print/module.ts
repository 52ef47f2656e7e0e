import { stringLiteral } from "./code.js";
import { printLines, type Line } from "./statements.js";

export interface Import {
  readonly from: string;
  readonly name: string;
  /** The name in this module. */
  readonly local: string;
  isType: boolean;
}

const ordinal = (a: string, b: string): number => (a < b ? -1 : Number(a > b));

function printImport(from: string, imports: readonly Import[]): string {
  const areTypes = imports.every(({ isType }) => isType);
  const names = imports
    .toSorted((a, b) => Number(a.isType) - Number(b.isType) || ordinal(a.name.toLowerCase(), b.name.toLowerCase()))
    .map(
      ({ name, local, isType }) =>
        `${isType && !areTypes ? "type " : ""}${name}${local === name ? "" : ` as ${local}`}`,
    );
  return `import ${areTypes ? "type " : ""}{ ${names.join(", ")} } from ${stringLiteral(from).text};`;
}

/** `effects` are imported first, for what they do as they load. */
export function printModule(
  heading: readonly Line[],
  effects: readonly string[],
  imports: readonly Import[],
  body: readonly Line[],
): string {
  const sources = [...new Set(imports.map(({ from }) => from))].sort(
    (a, b) => Number(a.startsWith(".")) - Number(b.startsWith(".")) || ordinal(a, b),
  );
  const importLines = [
    ...effects.map((from) => `import ${stringLiteral(from).text};`),
    ...sources.map((from) =>
      printImport(
        from,
        imports.filter((each) => each.from === from),
      ),
    ),
  ];
  return `${[printLines(heading), importLines.join("\n"), printLines(body)].filter(Boolean).join("\n\n")}\n`;
}
