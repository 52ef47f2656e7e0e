import { DecoderReplacementFallback, type DecoderFallback } from "../../DecoderFallback.js";
import { EncoderReplacementFallback, type EncoderFallback } from "../../EncoderFallback.js";
import { BestFitDecoderFallback, BestFitEncoderFallback } from "../code-pages/best-fit.js";
import { mappingOf } from "../code-pages/tables.js";
import type { Codec } from "./codec.js";
import { gb18030 } from "./gb18030.js";
import { identityMapping, mapped } from "./mapped.js";
import { utf16 } from "./utf16.js";
import { utf32 } from "./utf32.js";
import { utf7 } from "./utf7.js";
import { utf8 } from "./utf8.js";

/** All that the encodings of one code page share. */
export interface Charset {
  readonly codePage: number;
  readonly codec: Codec;
  readonly encoderFallback: EncoderFallback;
  readonly decoderFallback: DecoderFallback;
}

export const ASCII = 20127;
export const LATIN1 = 28591;
export const UTF8 = 65001;
export const UTF16 = 1200;
export const UTF16_BIG_ENDIAN = 1201;
export const UTF32 = 12000;
export const UTF32_BIG_ENDIAN = 12001;
export const UTF7 = 65000;
/** No code page: it asks for UTF-7 that writes the optional characters as they are. */
export const UTF7_WITH_OPTIONALS = -UTF7;
const GB18030 = 54936;

const charsets = new Map<number, Charset>();

export function charsetOf(codePage: number): Charset {
  let charset = charsets.get(codePage);
  if (!charset) charsets.set(codePage, (charset = { codePage: Math.abs(codePage), ...partsOf(codePage) }));
  return charset;
}

function partsOf(codePage: number): Omit<Charset, "codePage"> {
  switch (codePage) {
    case UTF8:
      return replacing(utf8, "\ufffd");
    case UTF16:
    case UTF16_BIG_ENDIAN:
      return replacing(utf16(codePage === UTF16_BIG_ENDIAN), "\ufffd");
    case UTF32:
    case UTF32_BIG_ENDIAN:
      return replacing(utf32(codePage === UTF32_BIG_ENDIAN), "\ufffd");
    case UTF7:
    case UTF7_WITH_OPTIONALS:
      return replacing(utf7(codePage === UTF7_WITH_OPTIONALS), "");
    case ASCII:
      return replacing(mapped(identityMapping(128)), "?");
    case LATIN1:
      return {
        codec: { ...mapped(identityMapping(256)), maxChars: (byteCount) => byteCount },
        encoderFallback: new BestFitEncoderFallback(LATIN1),
        decoderFallback: new DecoderReplacementFallback("?"),
      };
    case GB18030:
      return replacing(gb18030(mappingOf(GB18030)), "?");
    default:
      return {
        codec: mapped(mappingOf(codePage)),
        encoderFallback: new BestFitEncoderFallback(codePage),
        decoderFallback: new BestFitDecoderFallback(codePage),
      };
  }
}

function replacing(codec: Codec, replacement: string): Omit<Charset, "codePage"> {
  return {
    codec,
    encoderFallback: new EncoderReplacementFallback(replacement),
    decoderFallback: new DecoderReplacementFallback(replacement),
  };
}
