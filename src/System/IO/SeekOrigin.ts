import { Enum } from "../Enum.js";
import { wrongType } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";

/** The point from which `Seek` counts. */
export class SeekOrigin extends Enum<"SeekOrigin"> {
  static override [fullName] = "System.IO.SeekOrigin";

  /** The start of the stream. */
  static readonly Begin = new SeekOrigin(0);
  /** The current position. */
  static readonly Current = new SeekOrigin(1);
  /** The end of the stream. */
  static readonly End = new SeekOrigin(2);
}

/** The position that a seek asks for. */
export function seekTarget(
  stream: { readonly Position: number; readonly Length: number },
  offset: number,
  origin: SeekOrigin,
): number {
  if (origin === SeekOrigin.Begin) return offset;
  if (origin === SeekOrigin.Current) return stream.Position + offset;
  if (origin === SeekOrigin.End) return stream.Length + offset;
  throw wrongType(origin, "origin", "SeekOrigin.Begin, Current or End");
}
