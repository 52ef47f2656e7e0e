// Reads the declarations of an internal subset. Content models are stepped over, since nothing is validated.
import { readValue, spellValue, type ValueRules } from "./attribute-value.js";
import { tokenEnd } from "./characters.js";
import type { AttributeRule, Doctype, Entity, ExternalId } from "./doctype.js";
import { Entities } from "./entities.js";
import { DEEPEST_ENTITY } from "./limits.js";
import { readCharacterReference, readEntityName } from "./references.js";
import { Scanner } from "./scanner.js";

const NO_ID: ExternalId = { publicId: null, systemId: null };

const ATTRIBUTE_TYPES = ["CDATA", "ID", "IDREF", "IDREFS", "ENTITY", "ENTITIES", "NMTOKEN", "NMTOKENS", "NOTATION"];

/** Reads `SYSTEM "…"` or `PUBLIC "…" "…"` if either comes next. A notation may leave out the second string. */
export function readExternalId(scanner: Scanner, needsSystemId = true): ExternalId {
  const isPublic = scanner.take("PUBLIC");
  if (!isPublic && !scanner.take("SYSTEM")) return NO_ID;
  scanner.expectSpace();
  const first = scanner.quoted();
  if (!isPublic) return { publicId: null, systemId: first };
  const hasSpace = scanner.skipSpace();
  if (!needsSystemId && scanner.peek() === ">") return { publicId: first, systemId: null };
  if (!hasSpace) throw scanner.unexpected("white space");
  return { publicId: first, systemId: scanner.quoted() };
}

/** Reads declarations up to a closing bracket or the end of the text. */
export function readSubset(
  scanner: Scanner,
  rules: ValueRules,
  entities: Entities,
  outer: readonly Entity[] = [],
): void {
  for (scanner.skipSpace(); (scanner.peek() ?? "]") !== "]"; scanner.skipSpace()) {
    if (scanner.take("<!--")) scanner.comment();
    else if (scanner.take("<?")) skipInstruction(scanner);
    else if (scanner.take("%")) includeEntity(scanner, rules, entities, outer);
    else readDeclaration(scanner, rules, entities);
  }
}

/** Reads a subset that is given apart from its document. */
export function parseSubset(text: string, entities = new Entities()): Doctype {
  const scanner = new Scanner(text);
  readSubset(scanner, { normalizes: false, expandsEntities: true, checksCharacters: false }, entities);
  if (scanner.peek() !== undefined) throw scanner.unexpected("a declaration");
  return entities.doctype;
}

function skipInstruction(scanner: Scanner): void {
  scanner.name();
  scanner.instruction();
}

function includeEntity(scanner: Scanner, rules: ValueRules, entities: Entities, outer: readonly Entity[]): void {
  const offset = scanner.at;
  const entity = entities.doctype.parameterEntities.get(readEntityName(scanner));
  if (!entity) return;
  if (outer.includes(entity) || outer.length === DEEPEST_ENTITY)
    throw scanner.fault(
      `The entity "${entity.name}" refers to itself, or is nested more than ${DEEPEST_ENTITY} deep.`,
      offset,
    );
  const inner = entities.scannerOf(entity, scanner, offset);
  readSubset(inner, rules, entities, [...outer, entity]);
  if (inner.peek() !== undefined) throw inner.unexpected("a declaration");
}

function readDeclaration(scanner: Scanner, rules: ValueRules, entities: Entities): void {
  const keyword = ["ENTITY", "ATTLIST", "NOTATION", "ELEMENT"].find((word) => scanner.take(`<!${word}`));
  if (keyword === undefined) throw scanner.unexpected("a declaration");
  scanner.expectSpace();
  const isParameter = keyword === "ENTITY" && scanner.take("%");
  if (isParameter) scanner.expectSpace();
  const name = scanner.name();
  if (keyword === "ATTLIST") readAttributeRules(name, scanner, rules, entities);
  else scanner.expectSpace();
  if (keyword === "ENTITY") entities.doctype.declare(readEntity(name, scanner, rules), isParameter);
  else if (keyword === "NOTATION") entities.doctype.notations.set(name, readExternalId(scanner, false));
  else if (keyword === "ELEMENT" && !scanner.take("EMPTY") && !scanner.take("ANY")) skipGroup(scanner);
  scanner.skipSpace();
  scanner.expect(">");
}

function readEntity(name: string, scanner: Scanner, rules: ValueRules): Entity {
  const id = readExternalId(scanner);
  if (id === NO_ID) return { name, text: readEntityText(scanner, rules), notation: null, ...id };
  const isUnparsed = scanner.skipSpace() && scanner.take("NDATA");
  if (isUnparsed) scanner.expectSpace();
  return { name, text: "", notation: isUnparsed ? scanner.name() : null, ...id };
}

/** Character references are replaced now, and references to entities when this one is used. */
function readEntityText(scanner: Scanner, rules: ValueRules): string {
  const start = scanner.at + 1;
  const end = start + scanner.quoted().length;
  let text = "";
  for (scanner.at = start; scanner.at < end;) {
    const char = scanner.text.charAt(scanner.at++);
    if (char === "%")
      throw scanner.fault("In the internal subset, a declaration must not refer to a parameter entity.");
    if (char === "\r" && rules.normalizes) text += scanner.peek() === "\n" ? "" : "\n";
    else if (char !== "&") text += char;
    else
      text +=
        scanner.peek() === "#"
          ? readCharacterReference(scanner, rules.checksCharacters)
          : `&${readEntityName(scanner)};`;
  }
  scanner.at++;
  return text;
}

function readAttributeRules(element: string, scanner: Scanner, rules: ValueRules, entities: Entities): void {
  const known = entities.doctype.attributes.get(element) ?? new Map<string, AttributeRule>();
  entities.doctype.attributes.set(element, known);
  while (scanner.skipSpace() && scanner.peek() !== ">") {
    const name = scanner.name();
    scanner.expectSpace();
    const type = readAttributeType(scanner);
    scanner.expectSpace();
    const fallback =
      scanner.take("#REQUIRED") || scanner.take("#IMPLIED") ? null : readFallback(scanner, rules, entities);
    if (!known.has(name)) known.set(name, { type, fallback });
  }
}

function readAttributeType(scanner: Scanner): string {
  const start = scanner.at;
  const type = scanner.peek() === "(" ? "" : scanner.name();
  if (type === "NOTATION") scanner.expectSpace();
  if (type === "" || type === "NOTATION") skipGroup(scanner);
  else if (!ATTRIBUTE_TYPES.includes(type)) throw scanner.fault(`"${type}" is not a type of attribute.`, start);
  return type;
}

function readFallback(scanner: Scanner, rules: ValueRules, entities: Entities): string {
  if (scanner.take("#FIXED")) scanner.expectSpace();
  const start = scanner.at + 1;
  const end = start + scanner.quoted().length;
  scanner.at = start;
  const value = spellValue(readValue(scanner, end, { ...rules, expandsEntities: true }, entities));
  scanner.at++;
  return value;
}

/** Steps over names and operators in balanced parentheses. */
function skipGroup(scanner: Scanner): void {
  scanner.expect("(");
  for (let depth = 1; depth > 0;) {
    scanner.skipSpace();
    if (scanner.take("(")) depth++;
    else if (scanner.take(")")) depth--;
    else if (!["|", ",", "?", "*", "+", "#PCDATA"].some((mark) => scanner.take(mark))) scanner.name(tokenEnd);
  }
  ["?", "*", "+"].some((mark) => scanner.take(mark));
}
