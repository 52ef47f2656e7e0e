// What classes, interfaces and flags have said about themselves. It is kept here and not in static members, where a
// static constructor would notice it being read.
import type { IntegerName } from "../runtime/primitive.js";
import { fullName, inspect } from "../runtime/symbols.js";

export interface Declaration {
  readonly kind: "class" | "interface" | "enum";
  readonly fullName: string;
  /** Those that it names itself, without the ones that it inherits. */
  readonly interfaces: readonly object[];
  /** Of a table of enum members. */
  readonly underlyingType?: IntegerName;
  readonly isFlags?: boolean;
}

const declarations = new WeakMap<object, Declaration>();
const tokensByName = new Map<string, object>();

export function declare(token: object, declaration: Declaration): void {
  declarations.set(token, declaration);
  tokensByName.set(declaration.fullName, token);
}

export const declarationOf = (token: object): Declaration | undefined => declarations.get(token);

export const declaredTokens = (): ReadonlyMap<string, object> => tokensByName;

/** Exists for the compiler alone: the key under which a token carries the type of its instances. */
export declare const instanceType: unique symbol;

/** An interface at run time, as `declareInterface` returns it. `T` is the TypeScript interface that it stands for. */
export interface InterfaceType<T = unknown> {
  readonly [instanceType]: T;
}

export function defineInterface<T>(name: string, bases: readonly object[] = []): InterfaceType<T> {
  const token = Object.freeze({ toString: () => name, [inspect]: () => `[interface ${name}]` });
  declare(token, { kind: "interface", fullName: name, interfaces: bases });
  return token as unknown as InterfaceType<T>;
}

/** Lists the interfaces of a class of the library's, in a `static` block below its `[fullName]`. */
export function implement(type: { readonly [fullName]: string }, ...interfaces: object[]): void {
  declare(type, { kind: "class", fullName: type[fullName], interfaces });
}

/** Gives its .NET name to a `[Flags]` enum of the library's, which is a TypeScript `enum`. */
export function nameFlags(table: object, name: string, isFlags = true): void {
  declare(table, { kind: "enum", fullName: name, interfaces: [], isFlags });
}
