// Reads what stands inside each kind of tag.
import { FormatException } from "../../../System/FormatException.js";
import { CultureInfo } from "../../../System/Globalization/CultureInfo.js";
import { describe } from "../../../System/internal/runtime/describe.js";
import { Encoding } from "../../../System/Text/Encoding.js";

const LONGEST_CALL = 64;
const CALL = /^(?:([^\s.()]+)\.)?([^\s.()]+)(?:$|\(([^)]*)\))/;

export interface Call {
  readonly alias: string | undefined;
  readonly name: string;
  readonly argument: string | undefined;
}

export interface HandlerName {
  /** The path of the DLL, with forward slashes. */
  readonly library: string;
  readonly name: string;
}

export function readCall(text: string): Call {
  const [, alias, name, argument] = CALL.exec(text) ?? [];
  if (name === undefined)
    throw new FormatException(`Expected Method, Alias.Method or Method(argument), but found ${describe(text)}.`);
  if (name.length + (argument?.length ?? 0) > LONGEST_CALL)
    throw new FormatException(`The name and argument in ${describe(text)} are longer than ${LONGEST_CALL} characters.`);
  return { alias, name, argument };
}

/** Reads `app.dll/Name`, where the first slash splits. Spaces may stand round it, and a space ends the name. */
export function readHandlerName(text: string): HandlerName {
  const [path = "", ...names] = text
    .replaceAll('"', "")
    .split("/")
    .map((part) => part.trim());
  if (path === "")
    throw new FormatException(`Expected a handler such as app.dll/Default, but found ${describe(text)}.`);
  if (names.length > 1)
    throw new FormatException(`The first "/" in ${describe(text)} starts the name, so folders need backslashes.`);
  return { library: readPath(path), name: names[0]?.split(/\s/)[0] || "Default" };
}

/** Reads `Alias app.dll/Name`. */
export function readSubhandler(text: string): { alias: string; handler: HandlerName } {
  const gap = text.search(/\s/);
  if (gap < 0) throw new FormatException(`Expected an alias and then a handler, but found ${describe(text)}.`);
  return { alias: text.slice(0, gap), handler: readHandlerName(text.slice(gap).trim()) };
}

/** A path as it was written for Windows, with forward slashes. */
export const readPath = (text: string): string => text.replaceAll('"', "").replaceAll("\\", "/");

export function readCodePage(text: string): Encoding {
  return /^\d+$/.test(text) ? Encoding.GetEncoding(Number(text)) : Encoding.GetEncoding(text);
}

export function readLocale(text: string): CultureInfo {
  if (text === "") throw new FormatException("Expected a locale such as 1033 or en-us, but found nothing.");
  return /^\d+$/.test(text) ? CultureInfo.GetCultureInfo(Number(text)) : CultureInfo.GetCultureInfo(text, true);
}
