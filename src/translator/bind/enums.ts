import type * as syntax from "../parse/syntax.js";
import { convertConstant } from "../typed/constants.js";
import { attributeOf, type EnumeratorSymbol, type EnumSymbol } from "../typed/symbols.js";
import { INT, numericOf } from "../typed/types.js";
import { addItem } from "./declarations.js";
import { lastPart } from "./lookup.js";
import { attempt, type Scope } from "./scope.js";
import { bindInteger, bindType } from "./type-syntax.js";

export function declareEnum(declaration: syntax.EnumDeclaration, scope: Scope): void {
  const { binding } = scope;
  const { category, span, comments, attributes, access } = declaration;
  const name = declaration.name ? lastPart(declaration.name).text : "Anonymous";
  const known =
    declaration.name &&
    scope.names.get(name)?.find((each): each is EnumSymbol => each.kind === "enum" && each.enumerators.length === 0);
  const symbol: EnumSymbol = known ?? {
    kind: "enum",
    name,
    underlying: (declaration.underlying && numericOf(bindType(declaration.underlying, scope))) ?? INT,
    isManaged: category !== "native",
    isFlags: attributeOf(declaration, "Flags") !== undefined,
    isAnonymous: !declaration.name,
    enumerators: [],
    span,
    comments,
    attributes,
    access,
    ...scope.place,
  };
  if (declaration.name && !known) scope.declare(symbol);
  binding.definedTypes.set(declaration, symbol);
  if (!declaration.enumerators) return;
  if (category !== "native") binding.noteDialect(category === "scoped" ? "new" : "old", span);

  const inner = category === "scoped" ? scope.nested() : scope;
  let next = 0n;
  for (const { name, value: written, span, comments } of declaration.enumerators) {
    const exact = written
      ? attempt(
          () => bindInteger(written, inner),
          (problem) => (binding.problems.push(problem), next),
        )
      : next;
    const value = convertConstant(exact, symbol.underlying) as bigint;
    const radix = written && (written.kind === "integer" ? written.radix : 10);
    const enumerator: EnumeratorSymbol = { kind: "enumerator", name, enum: symbol, value, radix, span, comments };
    symbol.enumerators.push(enumerator);
    inner.declare(enumerator);
    next = value + 1n;
  }
  addItem(symbol, scope);
}
