// Methods, properties and events.
import { atom, member } from "../../print/code.js";
import { block, jump, simple, withBlank, withComments, type Line } from "../../print/statements.js";
import {
  functionsNamed,
  isOwn,
  SPECIAL,
  type ClassSymbol,
  type EventSymbol,
  type FunctionSymbol,
  type PropertySymbol,
  type VariableSymbol,
} from "../../typed/symbols.js";
import { classType, lineageOf } from "../../typed/types.js";
import { accessorsOf, overriddenBy } from "../analysis/inventory.js";
import { isObjectMethod } from "../analysis/uses.js";
import type { Context } from "../context.js";
import { orNull, slotText, symbolCode, typeText } from "../types.js";
import { extendsObject } from "./classes.js";
import { accessText, lowerField } from "./fields.js";
import { bodyOf, contextFor, lowerFunction, lowerShared } from "./functions.js";
import { overloadsOf } from "./overloads.js";

type Named = FunctionSymbol | PropertySymbol | EventSymbol;

/** Whether the class that TypeScript sees above this one has the member. */
function isOverride(symbol: FunctionSymbol, { lowering }: Context): boolean {
  const { members } = lowering;
  const unit = symbol.accessorOf ?? symbol;
  return overriddenBy(symbol).some((other) => {
    if (other.owner?.category === "interface") return false;
    if (isOwn(other)) return true;
    return (
      members.keepsContract(unit) &&
      (isObjectMethod(other) ? extendsObject(symbol.owner as ClassSymbol, lowering) : other.catalog?.ours !== undefined)
    );
  });
}

function modifiersOf(symbol: FunctionSymbol, context: Context): string {
  const { members, uses } = context.lowering;
  if (symbol.owner?.category === "interface") return "";
  const access = accessText(members.accessOf(symbol.accessorOf ?? symbol, uses.exposed));
  return `${access}${symbol.isStatic ? "static " : ""}${symbol.isAbstract ? "abstract " : ""}${isOverride(symbol, context) ? "override " : ""}`;
}

/** Whether a class above has a method of the name that takes fewer arguments, as `Dispose()` beside `Dispose(bool)`. */
function hasShorterNamesake(symbol: FunctionSymbol, context: Context): boolean {
  const ancestors = lineageOf(classType(symbol.owner as ClassSymbol)).slice(1);
  const isSeen = (other: FunctionSymbol): boolean =>
    !isObjectMethod(other) || extendsObject(symbol.owner as ClassSymbol, context.lowering);
  return (
    context.lowering.members.keepsContract(symbol) &&
    ancestors.some((each) =>
      functionsNamed(each.symbol, symbol.name).some(
        (other) =>
          other.catalog && !other.isStatic && other.parameters.length < symbol.parameters.length && isSeen(other),
      ),
    )
  );
}

export function lowerMethod(symbol: FunctionSymbol, context: Context): Line[] {
  const { lowering } = context;
  const head = modifiersOf(symbol, context) + lowering.members.of(symbol);
  const overloads = overloadsOf(symbol, lowering);
  // One that nothing defines is only missed where it is called.
  if (!symbol.body && !symbol.isVirtual && !symbol.accessorOf) return [];
  if (overloads.length === 1 || symbol.isAbstract)
    return lowerFunction(symbol, head, context, symbol.name === "Dispose" && hasShorterNamesake(symbol, context));
  return overloads[0] === symbol ? lowerShared(overloads, head.replace("override ", ""), [], context, bodyOf) : [];
}

/** The field behind a property whose accessors the compiler wrote. It stands for the property in the analyses too. */
function trivialProperty(property: PropertySymbol, context: Context): Line[] {
  const { members, uses, nullability } = context.lowering;
  const { name, type, owner, span, isStatic } = property;
  const field: VariableSymbol = { kind: "variable", name, type, storage: isStatic ? "static" : "field", owner, span };
  const access = accessText(members.accessOf(property, uses.exposed));
  const getter = property.get as FunctionSymbol;
  const [own, text] = [members.of(property), slotText(property, context)];
  const store = (key: string, modifiers: string): Line[] =>
    nullability.has(property)
      ? [simple(`${modifiers}${isStatic ? "static " : ""}${key}: ${text} = null`)]
      : lowerField(field, key, modifiers, context);
  const family = [...overriddenBy(getter), ...context.lowering.inventory.overridersOf(getter)];
  if (family.every((each) => each.owner?.category === "interface")) return store(own, access);
  // A field cannot override accessors, nor they a field.
  const hidden = `#${own}`;
  const modifiers = modifiersOf(getter, context);
  return [
    ...store(hidden, ""),
    withBlank(block(`${modifiers}get ${own}(): ${text}`, [jump(`return this.${hidden}`)])),
    withBlank(block(`${modifiers}set ${own}(value: ${text})`, [simple(`this.${hidden} = value`)])),
  ];
}

function lowerAccessor(accessor: FunctionSymbol, property: PropertySymbol, outer: Context): Line[] {
  const context = contextFor([accessor], outer);
  const [value] = accessor.parameters;
  const head = `${modifiersOf(accessor, context)}${value ? "set" : "get"} ${context.lowering.members.of(property)}`;
  const text = slotText(property, context);
  const signature = value
    ? `${head}(${context.locals.declare(value, value.name || "value")}: ${text})`
    : `${head}(): ${text}`;
  return withComments(
    [withBlank(accessor.isAbstract ? simple(signature) : block(signature, bodyOf(accessor, context)))],
    accessor.comments,
  );
}

/** In JavaScript, an override of one accessor hides the other too. */
function inheritedAccessor(property: PropertySymbol, context: Context): Line[] {
  const [only, other] = accessorsOf(property);
  const above =
    only && !other && isOverride(only, context)
      ? overriddenBy(only).find(
          (each) =>
            each.accessorOf?.kind === "property" && each.accessorOf.get && each.accessorOf.set && !each.isAbstract,
        )
      : undefined;
  if (!only || !above || (above.catalog && !(above.accessorOf as PropertySymbol).set?.catalog?.ours)) return [];
  const [name, text, modifiers] = [
    context.lowering.members.of(property),
    slotText(property, context),
    modifiersOf(only, context),
  ];
  return [
    withBlank(
      property.get
        ? block(`${modifiers}set ${name}(value: ${text})`, [simple(`super.${name} = value`)])
        : block(`${modifiers}get ${name}(): ${text}`, [jump(`return super.${name}`)]),
    ),
  ];
}

export function lowerProperty(property: PropertySymbol, context: Context): Line[] {
  const { get, set, indexTypes, owner } = property;
  const accessors = accessorsOf(property).filter(
    (each) => each.body !== undefined || each.isAbstract === true || !owner?.instanceOf,
  );
  if (indexTypes.length > 0 || context.lowering.threads.isMethodPair(property))
    return accessors.flatMap((each) => lowerMethod(each, context).map((line) => withBlank(line)));
  if (owner?.category === "interface")
    return [
      simple(
        `${get && !set ? "readonly " : ""}${context.lowering.members.of(property)}: ${slotText(property, context)}`,
      ),
    ];
  if (property.isTrivial && !get?.isAbstract) return trivialProperty(property, context);
  return [
    ...accessors.flatMap((each) => lowerAccessor(each, property, context)),
    ...inheritedAccessor(property, context),
  ];
}

export function lowerEvent(event: EventSymbol, context: Context): Line[] {
  const { members, uses } = context.lowering;
  const { field, type, owner, isStatic, span } = event;
  if (!field)
    return accessorsOf(event).flatMap((each) =>
      lowerMethod(each, context).map((line) => (each.isAbstract ? line : withBlank(line))),
    );
  const name = members.of(event);
  const handlers = member(isStatic ? symbolCode(owner as ClassSymbol, context, span) : atom("this"), name).text;
  const accessor = (symbol: FunctionSymbol | undefined, change: string): Line =>
    withBlank(
      block(
        `${modifiersOf(symbol as FunctionSymbol, context)}${members.of(symbol as FunctionSymbol)}(handler: ${typeText(type, context)}): void`,
        [simple(`${handlers} = ${context.system("Delegate").text}.${change}(${handlers}, handler)`)],
      ),
    );
  const isOverridden =
    event.add !== undefined &&
    (context.lowering.inventory.overridersOf(event.add).length > 0 || isOverride(event.add, context));
  const access = uses.exposed.has(field) || isOverridden ? "" : "private ";
  return [
    simple(`${access}${isStatic ? "static " : ""}${name}: ${orNull(typeText(type, context))} = null`),
    accessor(event.add, "Combine"),
    accessor(event.remove, "Remove"),
  ];
}

export const isSpecial = ({ name }: Named): boolean =>
  name === SPECIAL.constructor || name === SPECIAL.staticConstructor || name === SPECIAL.destructor;
