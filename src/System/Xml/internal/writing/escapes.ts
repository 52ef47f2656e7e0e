// How a writer of `XmlWriter.Create` spells text, by its settings and by what its encoding can hold.
import { EncoderReplacementFallback } from "../../../Text/EncoderFallback.js";
import type { Encoding } from "../../../Text/Encoding.js";
import { NewLineHandling } from "../../NewLineHandling.js";
import type { XmlWriterSettings } from "../../XmlWriterSettings.js";
import { findForbidden, FORBIDDEN, isAllSpace } from "../syntax/characters.js";
import { characterReference, escapeCharacter, unwritable } from "./emitter.js";

const IN_TEXT = /* @__PURE__ */ new RegExp(`\\r\\n|[<>&\\r\\n${FORBIDDEN}]`, "gu");
const IN_ATTRIBUTE = /* @__PURE__ */ new RegExp(`[<>&"\\t\\r\\n${FORBIDDEN}]`, "gu");

export class Escapes {
  readonly #settings: XmlWriterSettings;
  /** An encoding that lacks some characters, and encodes those as nothing. */
  readonly #narrow: Encoding | null;

  /** @param encoding Null where the output is not encoded by the writer. */
  constructor(settings: XmlWriterSettings, encoding: Encoding | null) {
    this.#settings = settings;
    this.#narrow = encoding && !encoding.WebName.startsWith("utf-") ? encoding.Clone() : null;
    if (this.#narrow) this.#narrow.EncoderFallback = new EncoderReplacementFallback("");
  }

  text(text: string): string {
    return this.#encodable(
      text.replace(IN_TEXT, (found) => (isAllSpace(found) ? this.#lineEnd(found) : this.#escape(found))),
    );
  }

  attribute(text: string): string {
    const keepsSpace = this.#settings.NewLineHandling === NewLineHandling.None;
    return this.#encodable(
      text.replace(IN_ATTRIBUTE, (char) => (keepsSpace && isAllSpace(char) ? char : this.#escape(char))),
    );
  }

  /** For comments, instructions, CDATA sections and raw markup, in which a reference would mean nothing. */
  literal(text: string): string {
    const bad = this.#settings.CheckCharacters ? findForbidden(text) : text.search(/\p{Cs}/u);
    if (bad >= 0) throw unwritable(text[bad]);
    const { NewLineHandling: handling, NewLineChars: lineEnd } = this.#settings;
    return handling === NewLineHandling.Replace ? text.replace(/\r\n?|\n/g, () => lineEnd) : text;
  }

  #lineEnd(found: string): string {
    const handling = this.#settings.NewLineHandling;
    if (handling === NewLineHandling.Replace) return this.#settings.NewLineChars;
    return handling === NewLineHandling.Entitize ? found.replace("\r", characterReference) : found;
  }

  #escape(char: string): string {
    if (this.#settings.CheckCharacters && findForbidden(char) >= 0) throw unwritable(char);
    return escapeCharacter(char);
  }

  #encodable(text: string): string {
    const narrow = this.#narrow;
    return narrow
      ? text.replace(/\P{ASCII}/gu, (char) => (narrow.GetByteCount(char) > 0 ? char : characterReference(char)))
      : text;
  }
}
