// Sorts out the overloads that the text readers and writers share.
import { formatComposite } from "../../../internal/composite-format/format.js";
import { textOf } from "../../../internal/composite-format/text-of.js";
import type { IFormatProvider } from "../../../IFormatProvider.js";
import { isCharArray } from "../../../internal/strings/chars.js";
import { checkChars, textIn } from "../../../Text/internal/codecs/buffers.js";
import { checkWindow } from "../streams/checks.js";

/** Checks the arguments of `Read(buffer, index, count)` and its kin. */
export function checkCharBuffer(buffer: unknown, index: unknown, count: unknown): asserts buffer is string[] {
  checkChars(buffer, "buffer");
  checkWindow(buffer, index, count);
}

/** The text that `Write(value, ...rest)` stands for. With nothing after it, a string is no format. */
export function textToWrite(value: unknown, rest: readonly unknown[], provider: IFormatProvider | null): string {
  if (rest.length === 0)
    return isCharArray(value) ? textIn(value, 0, value.length, "buffer") : textOf(value, null, provider);
  if (!Array.isArray(value)) return formatComposite(provider, value as string, rest);
  const [index, count] = rest as [number, number];
  checkCharBuffer(value, index, count);
  return textIn(value, index, count, "buffer");
}
