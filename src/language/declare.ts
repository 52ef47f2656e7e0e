import { ArgumentException } from "../System/ArgumentException.js";
import { checkMemberValue, underlyingName } from "../System/internal/enums/members.js";
import { describe } from "../System/internal/runtime/describe.js";
import { checkFunction, checkString, wrongType } from "../System/internal/runtime/guards.js";
import type { PrimitiveType } from "../System/internal/runtime/primitive.js";
import { fullName as libraryName } from "../System/internal/runtime/symbols.js";
import { declarationOf, declare, defineInterface, type InterfaceType } from "../System/internal/types/declarations.js";
import { hasType } from "../System/internal/types/identify.js";
import { InvalidOperationException } from "../System/InvalidOperationException.js";

/** An interface of ours, or one from {@link declareInterface}. `ICustomFormatter` is declared as a class. */
type Interface = InterfaceType | { readonly prototype: unknown };

/**
 * Gives a class, a struct, an enum, a delegate or an exception its .NET name and its interfaces, for `GetType`,
 * `ToString` and the casts. Call it in a `static` block at the top of the class. It runs no static constructor.
 * @param fullName With the namespace. A nested type is `Shop.Outer+Inner`, and a generic one ``Shop.Box`1``.
 * @param interfaces Those that it names itself. The interfaces of its base class, and their bases, come along.
 * @throws {@link ArgumentException} when the name is empty, or one of the interfaces is none.
 * @throws {@link InvalidOperationException} when the class has been declared, or asked for its Type, before.
 *
 * @example
 * ```ts
 * import { Console, IDisposable, Object } from "tscorlib/System";
 * import { declareType, isInstance } from "tscorlib/language";
 *
 * class Till extends Object implements IDisposable {
 *   static {
 *     declareType(this, "Shop.Till", [IDisposable]);
 *   }
 *   Dispose(): void {}
 * }
 * Console.WriteLine("{0} {1}", new Till(), isInstance(new Till(), IDisposable)); // Shop.Till True
 * ```
 */
export function declareType(
  type: { readonly prototype: unknown },
  fullName: string,
  interfaces: readonly Interface[] = [],
): void {
  checkFunction(type, "type");
  checkName(fullName);
  checkInterfaces(interfaces, "interfaces");
  if (declarationOf(type) || hasType(type) || Object.hasOwn(type, libraryName))
    throw new InvalidOperationException(
      `Cannot declare ${fullName}: the class has a name already. Declare it once, before any use.`,
    );
  declare(type, { kind: "class", fullName, interfaces: [...interfaces] });
}

/**
 * Makes the value that stands for an interface at run time. Export it under the interface's own name.
 * @param bases The interfaces that it extends.
 * @throws {@link ArgumentException} when the name is empty, or one of the bases is no interface.
 *
 * @example
 * ```ts
 * import { Console, IDisposable, Type } from "tscorlib/System";
 * import { declareInterface } from "tscorlib/language";
 *
 * interface IShape extends IDisposable {
 *   Area(): number;
 * }
 * const IShape = declareInterface<IShape>("Shop.IShape", [IDisposable]);
 * Console.WriteLine(Type.of(IShape).GetInterfaces()[0]); // System.IDisposable
 * ```
 */
export function declareInterface<T>(fullName: string, bases: readonly Interface[] = []): InterfaceType<T> {
  checkName(fullName);
  checkInterfaces(bases, "bases");
  return defineInterface(fullName, [...bases]);
}

/**
 * Declares a `[Flags]` enum: a frozen table of plain numbers, which `box` and the statics of `Enum` take as a type.
 * @param underlyingType An integer type; Int32 if left out. The members of a 64-bit enum must fit in 32 bits.
 * @throws {@link ArgumentException} when the name is empty, or a member does not fit the underlying type.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { box, declareFlags } from "tscorlib/language";
 *
 * const Access = declareFlags("Shop.Access", { Read: 1, Write: 2 });
 * Console.WriteLine(box(Access.Read | Access.Write, Access)); // Read, Write
 * ```
 */
export function declareFlags<Name extends string>(
  fullName: string,
  members: Readonly<Record<Name, number>>,
  underlyingType?: PrimitiveType,
): Readonly<Record<Name, number>> {
  checkName(fullName);
  if (Object(members) !== members) throw wrongType(members, "members", "an object of names and numbers");
  const underlying = underlyingName(underlyingType);
  for (const [name, value] of Object.entries(members)) checkMemberValue(value, underlying, name);
  const table = Object.freeze({ ...members });
  declare(table, { kind: "enum", fullName, interfaces: [], underlyingType: underlying, isFlags: true });
  return table;
}

function checkName(fullName: unknown): void {
  checkString(fullName, "fullName");
  if (!/^[^[\],]+$/.test(fullName))
    throw new ArgumentException(
      `${describe(fullName)} is no type's name: it is empty, or has a bracket or a comma.`,
      "fullName",
    );
}

function checkInterfaces(interfaces: unknown, name: string): void {
  if (!Array.isArray(interfaces)) throw wrongType(interfaces, name, "an array of interfaces");
  for (const each of interfaces as object[])
    if (declarationOf(each)?.kind !== "interface") throw wrongType(each, name, "an interface, such as IDisposable");
}
