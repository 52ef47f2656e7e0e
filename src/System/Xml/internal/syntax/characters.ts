// Which characters XML allows where. Names follow the fourth edition of XML 1.0, as .NET's do.
import { NAME_PART, NAME_START } from "./names.generated.js";

export const XML_NAMESPACE = "http://www.w3.org/XML/1998/namespace";
export const XMLNS_NAMESPACE = "http://www.w3.org/2000/xmlns/";

const nameStart = /* @__PURE__ */ new RegExp(`[${NAME_START}]`);
const namePart = /* @__PURE__ */ new RegExp(`[${NAME_PART}]`);

/** The inside of a class of the characters that no document may hold. With the `u` flag it has only lone surrogates. */
export const FORBIDDEN = String.raw`\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff`;
const forbidden = /* @__PURE__ */ new RegExp(`[${FORBIDDEN}]`, "u");

/** The index of the first character that no document may hold, or -1. */
export const findForbidden = (text: string): number => text.search(forbidden);

export const isSpace = (code: number): boolean => code === 32 || code === 10 || code === 9 || code === 13;

/** Whether a UTF-16 unit stands for itself in any text or value, with no need to look at its neighbours. */
export const isOrdinary = (code: number): boolean =>
  code >= 0x20 && code < 0xd800 && code !== 0x3c && code !== 0x26 && code !== 0x5d;

export const isAllSpace = (text: string): boolean => !/[^ \t\r\n]/.test(text);

export function trimSpace(text: string): string {
  let [start, end] = [0, text.length];
  while (isSpace(text.charCodeAt(start))) start++;
  while (end > start && isSpace(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}

export const collapseSpace = (text: string): string => trimSpace(text).replace(/[ \t\r\n]+/g, " ");

/** Whether a name without a colon may start with this UTF-16 unit. */
export function isNameStart(code: number): boolean {
  if (code < 128) return ((code | 32) >= 97 && (code | 32) <= 122) || code === 95;
  return nameStart.test(String.fromCharCode(code));
}

export function isNamePart(code: number): boolean {
  if (code < 128) return isNameStart(code) || (code >= 48 && code <= 57) || code === 45 || code === 46;
  return namePart.test(String.fromCharCode(code));
}

/** Where the name without a colon that starts at `start` ends. That is `start` when there is none. */
export function localNameEnd(text: string, start: number): number {
  if (!isNameStart(text.charCodeAt(start))) return start;
  let end = start + 1;
  while (isNamePart(text.charCodeAt(end))) end++;
  return end;
}

/** Where a run of name characters and colons ends. */
export function tokenEnd(text: string, start: number): number {
  while (isNamePart(text.charCodeAt(start)) || text[start] === ":") start++;
  return start;
}

/** Where a name that may hold colons anywhere ends. */
export function nameEnd(text: string, start: number): number {
  return isNameStart(text.charCodeAt(start)) || text[start] === ":" ? tokenEnd(text, start) : start;
}

export const isName = (text: string): boolean => text !== "" && nameEnd(text, 0) === text.length;

export const isLocalName = (text: string): boolean => text !== "" && localNameEnd(text, 0) === text.length;

/** Splits `prefix:localName`. A colon at either end splits nothing. */
export function splitName(name: string): [prefix: string, localName: string] {
  const colon = name.indexOf(":");
  return colon <= 0 || colon === name.length - 1 ? ["", name] : [name.slice(0, colon), name.slice(colon + 1)];
}

export const joinName = (prefix: string | null, localName: string): string =>
  prefix ? `${prefix}:${localName}` : localName;

export const hexOf = (code: number): string => code.toString(16).toUpperCase();

/** Names a character for a message. */
export function describeCharacter(char: string | undefined): string {
  if (char === undefined) return "the end of the text";
  if (char === "\uffff") return "U+FFFF, or bytes that are not valid in the encoding";
  return /[!-~]/.test(char) ? `'${char}'` : `U+${hexOf(char.charCodeAt(0)).padStart(4, "0")}`;
}
