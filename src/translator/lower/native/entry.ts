// What native code needs as the program starts.
import { CRT, STD } from "../../headers/index.js";
import { arrow, atom, member, method, numberLiteral, type Code } from "../../print/code.js";
import { simple, type Line } from "../../print/statements.js";
import type { FunctionSymbol } from "../../typed/symbols.js";
import type { Context } from "../context.js";
import { charsOf } from "./arrays.js";
import { crt } from "./runtime.js";

const WESTERN = 1252;

/** The program's `char` text is in the code page of its sources. */
export function codePageLines(context: Context): Line[] {
  const homes = [...context.lowering.homes];
  const codePage = homes
    .map(([{ span }]) => span?.file.codePage)
    .find((each) => each !== undefined && each !== WESTERN);
  const hasNativeText = [...new Set(homes.map(([, module]) => module))].some(({ libraryImports }) =>
    libraryImports.some(({ from }) => from === CRT || from === STD || from.endsWith("InteropServices")),
  );
  return codePage && hasNativeText ? [simple(crt("setCodePage", [numberLiteral(codePage)], context).text)] : [];
}

/** For `main(argc, argv)` and `WinMain`. */
export function lowerMainArguments(
  { name, parameters }: FunctionSymbol,
  commandLine: () => Code,
  context: Context,
): Code[] {
  const { pointers } = context.lowering;
  return parameters.map((parameter, i) => {
    const { type } = parameter;
    const isWindows = name.includes("WinMain");
    if (type.kind === "primitive") return i === 0 && !isWindows ? member(commandLine(), "length") : atom("0");
    if (type.kind !== "pointer" || i !== (isWindows ? 2 : 1)) return atom("null!");
    const text = pointers.stored(isWindows ? type : type.to);
    const asHeld = (word: Code): Code => {
      const buffer = text.form === "text" || text.form === "cString" ? word : charsOf(text.pointee, [word], context);
      return text.form === "pointer" || text.form === "reference" ? crt("pointer", [buffer], context) : buffer;
    };
    if (isWindows) return asHeld(method(method(commandLine(), "slice", atom("1")), "join", atom('" "')));
    const each = asHeld(atom("word"));
    const words = atom(
      `[...${(each.text === "word" ? commandLine() : method(commandLine(), "map", arrow("word", each))).text}, null!]`,
    );
    return pointers.of(parameter).form === "array" ? words : crt("pointer", [words], context);
  });
}
