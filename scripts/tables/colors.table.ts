// Writes the known colours: their values, the KnownColor enum, and the declarations of Color's named statics.
import { askList, writeGenerated } from "./generated.js";

type Color = [name: string, argb: string, isSystem: boolean, id: number];

const colors = askList<Color>(`Enum.GetValues<System.Drawing.KnownColor>().Select(System.Drawing.Color.FromKnownColor)
  .Select(c => Seq(c.Name, c.ToArgb().ToString("X8"), c.IsSystemColor, (int)c.ToKnownColor()))`);

const named = colors.filter(([, , isSystem]) => !isSystem);
const system = colors.filter(([, , isSystem]) => isSystem);
const table = (list: Color[]): string => list.map(([name, argb]) => `  ${name}: 0x${argb},`).join("\n");
const comment = ([, argb, isSystem]: Color): string => `/** ${isSystem ? "A system colour: " : ""}ARGB #${argb} */`;

writeGenerated(
  "src/System/Drawing/internal/colors/values.generated.ts",
  `import type { Color as ColorValue } from "../Color.js";

export const NAMED_COLORS = {\n${table(named)}\n};

export const SYSTEM_COLORS = {\n${table(system)}\n};

declare module "../Color.js" {
  namespace Color {
${named.map((color) => `    ${comment(color)}\n    const ${color[0]}: ColorValue;`).join("\n")}
  }
}`,
);

writeGenerated(
  "src/System/Drawing/KnownColor.ts",
  `import { Enum } from "../Enum.js";
import { fullName } from "../runtime/symbols.js";

/** The colours that have a name. */
export class KnownColor extends Enum<"KnownColor"> {
  static override [fullName] = "System.Drawing.KnownColor";

${colors.map((color) => `  ${comment(color)}\n  static readonly ${color[0]} = new KnownColor(${color[3]});`).join("\n")}
}`,
);
