// The fallbacks that a code page starts with. Their tables are read when the first character needs them.
import { fullName } from "../../../internal/runtime/symbols.js";
import { UNMAPPED } from "../codecs/mapped.js";
import { substitute } from "../codecs/substitution.js";
import { DecoderFallback } from "../../DecoderFallback.js";
import { EncoderFallback } from "../../EncoderFallback.js";
import { defaultUnitOf, lookAlikesOf, spareCodesOf } from "./tables.js";

/** Puts a look-alike in the place of a character, such as `A` for an A with a macron; or else `?`. */
export class BestFitEncoderFallback extends EncoderFallback {
  static override [fullName] = "System.Text.BestFitEncoderFallback";

  readonly #codePage: number;
  #lookAlikes: Int32Array | undefined;

  constructor(codePage: number) {
    super();
    this.#codePage = codePage;
  }

  get MaxCharCount(): number {
    return 1;
  }

  [substitute](unknown: string): string {
    if (unknown.length === 2) return "??";
    const unit = (this.#lookAlikes ??= lookAlikesOf(this.#codePage))[unknown.charCodeAt(0)] as number;
    return unit === UNMAPPED ? "?" : String.fromCharCode(unit);
  }
}

/** Reads a spare code as the character that it duplicates, and any other as the page's default character. */
export class BestFitDecoderFallback extends DecoderFallback {
  static override [fullName] = "System.Text.BestFitDecoderFallback";

  readonly #codePage: number;
  #spareCodes: Int32Array | undefined;

  constructor(codePage: number) {
    super();
    this.#codePage = codePage;
  }

  get MaxCharCount(): number {
    return 1;
  }

  [substitute](unknown: Uint8Array): string {
    const code = unknown.reduce((high, byte) => high * 256 + byte, 0);
    const unit = (this.#spareCodes ??= spareCodesOf(this.#codePage))[code] ?? UNMAPPED;
    return String.fromCharCode(unit === UNMAPPED ? defaultUnitOf(this.#codePage) : unit);
  }
}
