// What an XmlWriter writes through. .NET has two writers, whose rules for prefixes, escapes and indentation all differ.
import { ArgumentException } from "../../../ArgumentException.js";
import { InvalidOperationException } from "../../../InvalidOperationException.js";
import type { Encoding } from "../../../Text/Encoding.js";
import type { WriteState } from "../../WriteState.js";
import type { XmlSpace } from "../../XmlSpace.js";
import { describeCharacter, hexOf } from "../syntax/characters.js";

export interface Emitter {
  readonly state: WriteState;
  readonly space: XmlSpace;
  readonly language: string | null;
  startDocument(standalone: boolean | undefined): void;
  endDocument(): void;
  doctype(name: string, publicId: string | null, systemId: string | null, subset: string | null): void;
  /** A null prefix is looked up from the namespace, and a null namespace from the prefix. */
  startElement(prefix: string | null, localName: string, ns: string | null): void;
  endElement(isFull: boolean): void;
  startAttribute(prefix: string | null, localName: string, ns: string | null): void;
  endAttribute(): void;
  text(text: string): void;
  whitespace(text: string): void;
  /** Markup that is written as it is. */
  raw(text: string): void;
  /** A reference such as `&name;` or `&#xA;`, and the text that it stands for where that is known. */
  reference(markup: string, meaning: string): void;
  cdata(text: string): void;
  comment(text: string): void;
  instruction(name: string, text: string): void;
  qualifiedName(localName: string, ns: string): void;
  lookupPrefix(ns: string): string | null;
  /** Notes that a call has failed, after which the writer refuses to go on. */
  fail(): void;
  flush(): void;
  close(): void;
}

const NAMED: Readonly<Partial<Record<string, string>>> = {
  "<": "&lt;",
  ">": "&gt;",
  "&": "&amp;",
  '"': "&quot;",
  "'": "&apos;",
};

export const characterReference = (char: string): string => `&#x${hexOf(char.codePointAt(0) as number)};`;

/** @throws {@link ArgumentException} for half of a surrogate pair, which not even a reference can stand for. */
export function escapeCharacter(char: string): string {
  if (/\p{Cs}/u.test(char)) throw unwritable(char);
  return NAMED[char] ?? characterReference(char);
}

export function unwritable(char: string | undefined): ArgumentException {
  return new ArgumentException(`Cannot write ${describeCharacter(char)}: XML must not hold it.`);
}

export function outOfPlace(what: string, state: WriteState): InvalidOperationException {
  return new InvalidOperationException(
    `Cannot write ${what} in the state ${state.ToString()}: the XML would not be well formed.`,
  );
}

export function spellDeclaration(encoding: Encoding | null, standalone: boolean | undefined, quote: string): string {
  const settings = {
    version: "1.0",
    encoding: encoding?.WebName,
    standalone: standalone === undefined ? undefined : standalone ? "yes" : "no",
  };
  return `<?xml${Object.entries(settings)
    .map(([name, value]) => (value ? ` ${name}=${quote}${value}${quote}` : ""))
    .join("")}?>`;
}

export function spellExternalId(publicId: string | null, systemId: string | null, quote: string): string {
  const system = quote + (systemId ?? "") + quote;
  return publicId !== null
    ? ` PUBLIC ${quote}${publicId}${quote} ${system}`
    : systemId !== null
      ? ` SYSTEM ${system}`
      : "";
}
