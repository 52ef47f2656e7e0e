// Which kind an object is of, or why it cannot cross.
import { Delegate } from "../../../Delegate.js";
import { Enum } from "../../../Enum.js";
import { Object as SystemObject } from "../../../Object.js";
import { Boxed } from "../../../internal/runtime/boxed.js";
import type { PrimitiveType } from "../../../internal/runtime/primitive.js";
import { primitive } from "../../../internal/runtime/symbols.js";
import { ValueType } from "../../../ValueType.js";
import { Block, type Address } from "../memory/block.js";
import { ownerName, shareFields } from "../sharing/fields.js";
import { beforeCrossing, instanceOver, remember, sharedParts, type SharedObject } from "../sharing/identity.js";
import { isProgramClass, threadables } from "../sharing/registry.js";
import { codeNamed, nameOfCode, type CodeName } from "./code.js";
import { collectionKinds } from "./collection-kinds.js";
import { Fields, Items, Whole } from "./contents.js";
import { exceptionKind } from "./exception-kind.js";
import { kind, verbatim, type Kind } from "./kind.js";
import { libraryName, libraryType, nameInLibrary } from "./library-types.js";
import { inheritanceChain } from "./lineage.js";
import { valueKinds } from "./value-kinds.js";
import type { Values } from "./wire.js";

type Class = { readonly prototype: object };
type Method = (...args: never) => unknown;

/** Why an object cannot cross, and what to do about it. It follows "it is". */
export class Refusal {
  constructor(readonly reason: string) {}
}

/** The library's ready-made instances that collections and fields hold: a type, and its static properties. */
const READY_MADE: Record<string, string> = {
  "System.Collections.Generic.EqualityComparer`1": "Default",
  "System.Collections.Generic.Comparer`1": "Default",
  "System.EventArgs": "Empty",
  "System.StringComparer":
    "Ordinal OrdinalIgnoreCase InvariantCulture InvariantCultureIgnoreCase CurrentCulture CurrentCultureIgnoreCase",
  "System.Text.Encoding": "UTF8 Unicode BigEndianUnicode UTF32 ASCII Latin1",
  "System.Random": "Shared",
};

function readyMadeName(value: object): [type: object, property: string] | undefined {
  for (const [name, properties] of Object.entries(READY_MADE)) {
    const type = libraryType(name) as (new () => object) | undefined;
    if (!type || !(value instanceof type)) continue;
    const property = properties.split(" ").find((each) => SystemObject.Equals(Reflect.get(type, each), value));
    if (property !== undefined) return [type, property];
  }
  return undefined;
}

/** Shares the number, boolean and string fields of a thread's target or argument, if it is an object of the program's own. */
export function shareState(value: unknown): void {
  const isOwn = typeof value === "object" && value !== null && threadables.has(value.constructor);
  if (isOwn && !(value instanceof ValueType) && classify(value) === "instance") shareFields(value);
}

const generalKinds = (): Record<string, Kind> => ({
  exception: exceptionKind,
  code: kind({ seed: (code: object): [CodeName] => [verbatim(nameOfCode(code) as CodeName)], create: codeNamed }),
  readyMade: kind({
    seed: (value: object) => readyMadeName(value) as [object, string],
    create: (type, property) => Reflect.get(type, property) as object,
  }),
  shared: kind({
    seed(value: SharedObject): [Class, Address, ...unknown[]] {
      value[beforeCrossing]?.();
      const [block, ...args] = value[sharedParts];
      remember(value, block);
      return [value.constructor, verbatim(block), ...args];
    },
    create: (type, address, ...args) => instanceOver(type, Block.at(address), args) as SharedObject,
  }),
  delegate: kind({
    seed(delegate: Delegate): [typeof Delegate, ...unknown[]] {
      const type = inheritanceChain(delegate.constructor).find((each) => nameOfCode(each)) as typeof Delegate;
      const singles = delegate.GetInvocationList();
      for (const { Target } of singles) shareState(Target);
      return [type, ...singles.flatMap(({ Target, method }) => [Target, method])];
    },
    create(type, ...parts) {
      const singles = [];
      for (let at = 0; at < parts.length; at += 2) singles.push(new type(parts[at] as object, parts[at + 1] as Method));
      return Delegate.Combine(singles) as Delegate;
    },
  }),
  enum: kind({
    seed: (member: Enum): [{ prototype: Enum }, number] => [member.constructor, member.value],
    create: (type, value) => Enum.ToObject(type, value),
  }),
  boxed: kind({
    seed: (box: Boxed): [unknown, PrimitiveType] => [box.value, libraryType(`System.${box.typeName}`) as PrimitiveType],
    create: (value, type) => new Boxed(value, type[primitive]),
  }),
  instance: kind({
    seed: (value: object): [Class] => [value.constructor],
    create: ({ prototype }) => Object.create(prototype) as object,
    contents: (value) => new Fields(value),
  }),
  record: kind({
    seed: (value: object): [boolean] => [Object.getPrototypeOf(value) === null],
    create: (isBare) => (isBare ? (Object.create(null) as object) : {}),
    contents: (value) => new Fields(value),
  }),
  array: kind({ seed: (): [] => [], create: (): Values => [], contents: (items) => new Items(items) }),
  typedArray: kind({
    seed: (items: NodeJS.TypedArray): [string, number] => [
      Buffer.isBuffer(items) ? "Buffer" : items[Symbol.toStringTag],
      items.length,
    ],
    create: (name, length) =>
      name === "Buffer" ? Buffer.alloc(length) : new (Reflect.get(globalThis, name) as Uint8ArrayConstructor)(length),
    contents: (items) => new Items(items),
  }),
  /** Shared memory, which needs no tracking, and what never changes. */
  cloned: kind({ seed: (value: object): [object] => [verbatim(value)], create: (value) => value }),
  date: kind({
    seed: (): [] => [],
    create: () => new Date(0),
    contents: (date) =>
      new Whole(
        () => [date.getTime()],
        ([time]) => date.setTime(time as number),
      ),
  }),
  map: kind({
    seed: (): [] => [],
    create: () => new Map<unknown, unknown>(),
    contents(map) {
      const write = (values: unknown[]): void => {
        map.clear();
        for (let at = 0; at < values.length; at += 2) map.set(values[at], values[at + 1]);
      };
      return new Whole(() => [...map].flat(), write);
    },
  }),
  set: kind({
    seed: (): [] => [],
    create: () => new Set<unknown>(),
    contents(set) {
      const write = (values: unknown[]): void => {
        set.clear();
        for (const value of values) set.add(value);
      };
      return new Whole(() => [...set], write);
    },
  }),
});

let kinds: Readonly<Partial<Record<string, Kind>>> | undefined;

export function kindNamed(name: string): Kind | undefined {
  return (kinds ??= { ...generalKinds(), ...valueKinds(), ...collectionKinds() })[name];
}

const BUILT_IN_KINDS = new Map<unknown, string>([
  [null, "record"],
  [Object.prototype, "record"],
  [Array.prototype, "array"],
  [Map.prototype, "map"],
  [Set.prototype, "set"],
  [Date.prototype, "date"],
  [RegExp.prototype, "cloned"],
]);

/** The name of an object's kind. */
export function classify(value: object): string | Refusal {
  if (value instanceof Delegate) return "delegate";
  if (typeof value === "function" || libraryName(value) !== undefined)
    return nameOfCode(value) ? "code" : refuseCode(value);
  const builtIn = BUILT_IN_KINDS.get(Object.getPrototypeOf(value));
  if (builtIn !== undefined) return builtIn;
  if (value instanceof Error) return "exception";
  if (value instanceof Boxed) return "boxed";
  if ((ArrayBuffer.isView(value) ? value.buffer : value) instanceof SharedArrayBuffer) return "cloned";
  if (ArrayBuffer.isView(value) && "length" in value) return "typedArray";
  const type = value.constructor;
  if (isProgramClass(type)) return classifyOwn(value, type);
  if (sharedParts in value) return "shared";
  if (value instanceof Enum) return "enum";
  if (type === SystemObject) return "instance";
  const name = libraryName(type);
  if (name !== undefined && kindNamed(name) && (value instanceof ValueType || nameInLibrary(type) !== undefined))
    return name;
  if (readyMadeName(value)) return "readyMade";
  return new Refusal(`a ${ownerName(value)}, which cannot be copied. Make it in the thread that uses it.`);
}

function refuseCode(code: object): Refusal {
  const { name } = code as { name?: string };
  return new Refusal(
    `${name ? `the function ${name}` : "a function"}, which is not threadable. Pass it, or the class of which it is a ` +
      "method, to threadable() at the top level of a module. A closure cannot cross: pass its values as an argument. " +
      "Or give the thread a generator (function*), which runs on this heap and shares everything.",
  );
}

function classifyOwn(value: object, type: { readonly name: string }): string | Refusal {
  const refuse = (reason: string): Refusal => new Refusal(`an instance of ${type.name}, ${reason}`);
  if (!threadables.has(type))
    return refuse(`which is not threadable. Call threadable(${type.name}) at the top level of its module.`);
  if (value instanceof Enum) return "enum";
  for (const each of inheritanceChain(type)) {
    if (
      !isProgramClass(each) &&
      each !== Object &&
      each !== SystemObject &&
      each !== ValueType &&
      libraryName(each) !== "System.EventArgs"
    )
      return refuse(`whose base ${ownerName(each)} cannot be copied. Hold one in a field, rather than extend it.`);
  }
  return "instance";
}
