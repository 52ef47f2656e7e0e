// The members of .NET that take native memory.
import type { Code } from "../../print/code.js";
import { constantOf } from "../../typed/constants.js";
import type { Call, Construct, Expression } from "../../typed/tree.js";
import { BYTE } from "../../typed/types.js";
import type { Context } from "../context.js";
import { lower } from "../expressions/index.js";
import { cTypeOf } from "./layouts.js";
import { lowerCString } from "./pointers.js";
import { crt } from "./runtime.js";

/** `gcnew String(characters, start, length)`. */
export function lowerStringOfCharacters({ arguments: args }: Construct, context: Context): Code {
  const [characters, start, length] = args as [Expression, Expression, Expression];
  const text = lowerCString(characters, context);
  return crt(
    "textIn",
    [constantOf(start) === 0n ? text : crt("restOf", [text, lower(start, context)], context), lower(length, context)],
    context,
  );
}

/** The last argument of `Marshal.Copy`, since a plain array does not show the size of its items. */
export function marshalledType({ function: { name, owner }, arguments: args, span }: Call, context: Context): Code[] {
  if (name !== "Copy" || owner?.name !== "Marshal") return [];
  return args.flatMap(({ type }) =>
    type.kind === "array" && type.of !== BYTE ? [cTypeOf(type.of, context, span)] : [],
  );
}
