// The value of an attribute that holds references or white space.
import { FORBIDDEN, isAllSpace } from "./characters.js";
import type { Entities } from "./entities.js";
import { predefinedEntity, readCharacterReference, readEntityName } from "./references.js";
import type { Scanner } from "./scanner.js";

export interface ValueRules {
  /** Whether line ends become line feeds, and in attributes spaces. */
  normalizes: boolean;
  /** Whether declared entities are replaced by their text, or else reported. */
  expandsEntities: boolean;
  /** Whether a character reference must stand for a character that XML allows. */
  checksCharacters: boolean;
}

/** Text, or a reference that was not expanded. */
export type ValuePart = string | { readonly entity: string };

const SPECIAL = /* @__PURE__ */ new RegExp(`[&<\\t\\n\\r${FORBIDDEN}]`, "u");

/** Reads from the scanner's place up to `end`. */
export function readValue(scanner: Scanner, end: number, rules: ValueRules, entities: Entities): ValuePart[] {
  const parts: ValuePart[] = [];
  let text = "";
  while (scanner.at < end) {
    const plain = scanner.text.slice(scanner.at, end).search(SPECIAL);
    const stop = plain < 0 ? end : scanner.at + plain;
    text += scanner.text.slice(scanner.at, stop);
    scanner.at = stop;
    if (stop === end) break;
    const char = scanner.text.charAt(scanner.at++);
    if (char === "<") throw scanner.fault("The value of an attribute must not hold '<'.", stop);
    if (char !== "&") {
      if (!isAllSpace(char)) throw scanner.forbidden(stop);
      if (char === "\r" && rules.normalizes && !scanner.origin) scanner.take("\n");
      text += rules.normalizes ? " " : char;
    } else if (scanner.peek() === "#") text += readCharacterReference(scanner, rules.checksCharacters);
    else {
      const name = readEntityName(scanner);
      const known =
        predefinedEntity(name) ??
        (rules.expandsEntities ? expandInValue(name, scanner, stop + 1, rules, entities) : undefined);
      if (known === undefined) parts.push(text, { entity: name });
      text = known === undefined ? "" : text + known;
    }
  }
  return [...parts, text].filter((part) => part !== "");
}

export const spellValue = (parts: readonly ValuePart[]): string =>
  parts.map((part) => (typeof part === "string" ? part : `&${part.entity};`)).join("");

/** The text of the entity whose name is at `offset`. */
export function expandInValue(
  name: string,
  scanner: Scanner,
  offset: number,
  rules: ValueRules,
  entities: Entities,
): string {
  if (entities.doctype.entities.get(name)?.systemId != null)
    throw scanner.fault(`The value of an attribute must not refer to the external entity "${name}".`, offset);
  const inner = entities.open(name, scanner, offset);
  return spellValue(readValue(inner, inner.text.length, rules, entities));
}
