// A destructor becomes `Dispose`, which also ends the object's members and its base, as the compiler did.
import { atom, member, method, type Code } from "../../print/code.js";
import { block, canComplete, simple, withComments, type Line } from "../../print/statements.js";
import {
  fieldsOf,
  functionsNamed,
  isOwn,
  libraryOf,
  SPECIAL,
  type ClassSymbol,
  type FunctionSymbol,
  type VariableSymbol,
} from "../../typed/symbols.js";
import { classType, derivesFrom, isObject, handleTo, lineageOf, type ClassType, type Type } from "../../typed/types.js";
import { contains } from "../../typed/walk.js";
import { itemTypeOf } from "../analysis/uses.js";
import { Context, type Lowering } from "../context.js";
import { lowerBody } from "../statements/blocks.js";

const destructorOf = (symbol: ClassSymbol): FunctionSymbol | undefined =>
  functionsNamed(symbol, SPECIAL.destructor).find((each) => each.body !== undefined || libraryOf(each) !== undefined);

/** An empty destructor needs no call, unless one below it is not empty. */
function doesSomething(symbol: ClassSymbol, lowering: Lowering): boolean {
  const hasCode = (each: ClassSymbol): boolean => {
    const destructor = destructorOf(each);
    return (
      (destructor !== undefined && destructor.body?.statements.length !== 0) || endedFields(each, lowering).length > 0
    );
  };
  const family = [
    ...lineageOf(classType(symbol)).map((each) => each.symbol),
    ...(destructorOf(symbol) ? lowering.inventory.subtypesOf(symbol) : []),
  ];
  return family.some(hasCode) || (symbol.category === "ref" && family.some(destructorOf));
}

const endedFields = (symbol: ClassSymbol, lowering: Lowering): VariableSymbol[] =>
  fieldsOf(symbol).filter(({ type }) => {
    const item = itemTypeOf(type);
    return (
      item.kind === "class" &&
      item.symbol !== symbol &&
      item.symbol.category !== "value" &&
      typeof disposalOf(item, lowering) === "object"
    );
  });

/** The method that ends an object of the class. `unknown` where only a class below it may have one. */
export function disposalOf(
  type: ClassType | undefined,
  lowering: Lowering,
): { readonly name: string } | "unknown" | undefined {
  if (!type || isObject(handleTo(type))) return "unknown";
  const { symbol } = type;
  const lineage = lineageOf(type).map((each) => each.symbol);
  const destructor = lineage.map(destructorOf).find((each) => each !== undefined);
  if (doesSomething(symbol, lowering))
    return { name: destructor && isOwn(destructor) ? lowering.members.of(destructor) : "Dispose" };
  if (derivesFrom(symbol, "System.IDisposable"))
    return lineage.some(
      (each) =>
        each.catalog?.ours?.names?.includes("Dispose") || (isOwn(each) && functionsNamed(each, "Dispose").length > 0),
    )
      ? { name: "Dispose" }
      : "unknown";
  const isOpen = symbol.category === "interface" || symbol.category === "ref";
  return isOpen && lowering.inventory.subtypesOf(symbol).some((each) => disposalOf(classType(each), lowering))
    ? "unknown"
    : undefined;
}

/** How to end a variable or a field of the type, if anything is to be done. */
export function destructionOf(type: Type, context: Context): ((value: Code) => Line[]) | undefined {
  if (type.kind === "cArray") {
    const destroy = destructionOf(type.of, context);
    return (
      destroy &&
      ((items) => {
        const name = context.locals.invent("item");
        return [
          {
            kind: "loop",
            head: `for (const ${name} of ${method(method(items, "slice"), "reverse").text})`,
            body: destroy(atom(name)),
            isEndless: false,
          },
        ];
      })
    );
  }
  const disposal =
    type.kind === "class" && type.symbol.category !== "value" ? disposalOf(type, context.lowering) : undefined;
  return typeof disposal === "object" ? (value) => [simple(method(value, disposal.name).text)] : undefined;
}

/** Whether .NET's class above this one passes `disposing` to its overrides. */
const takesDisposing = (symbol: ClassSymbol): boolean =>
  lineageOf(classType(symbol)).some((each) =>
    functionsNamed(each.symbol, "Dispose").some(({ catalog, parameters }) => catalog?.ours && parameters.length === 1),
  );

export function lowerDestructor(symbol: ClassSymbol, outer: Context): Line[] {
  const { lowering } = outer;
  const destructor = destructorOf(symbol);
  const fields = endedFields(symbol, lowering);
  const disposal = disposalOf(classType(symbol), lowering);
  if ((!destructor && fields.length === 0) || typeof disposal !== "object")
    return withComments([], destructor?.comments);

  const context = new Context(lowering, outer.module, symbol, destructor, destructor?.body ? [destructor.body] : []);
  const isFlagged = disposal.name === "Dispose" && takesDisposing(symbol);
  const flag = isFlagged ? context.locals.invent("disposing") : "";
  const inherited = symbol.base && disposalOf(symbol.base, lowering);
  const callsBase =
    typeof inherited === "object" &&
    inherited.name === disposal.name &&
    lineageOf(symbol.base as ClassType).some(
      (each) =>
        each.symbol.catalog?.ours?.names?.includes("Dispose") ??
        destructorOf(each.symbol) ??
        endedFields(each.symbol, lowering)[0],
    );
  const body = destructor?.body ? lowerBody(destructor.body, context) : [];
  const rest = [
    ...fields
      .toReversed()
      .flatMap((field) => destructionOf(field.type, context)?.(member(atom("this"), lowering.members.of(field))) ?? []),
    ...(callsBase ? [simple(`super.${disposal.name}(${flag})`)] : []),
  ];
  const mayLeave =
    rest.length > 0 && (!canComplete(body) || contains(destructor?.body, ({ kind }) => kind === "return"));
  const lines: Line[] = mayLeave ? [{ kind: "try", body, finally: rest }] : [...body, ...rest];
  return withComments(
    [block(`${callsBase ? "override " : ""}${disposal.name}(${isFlagged ? `${flag}?: boolean` : ""}): void`, lines)],
    destructor?.comments,
  );
}
