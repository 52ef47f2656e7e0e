import { Enum } from "./Enum.js";
import { describe } from "./internal/runtime/describe.js";
import { checkString, wrongType } from "./internal/runtime/guards.js";
import { hasMethodGroups } from "./internal/runtime/method-groups.js";
import { fullName } from "./internal/runtime/symbols.js";
import { declaredTokens } from "./internal/types/declarations.js";
import { typeNamed, typeOf, typeOfValue } from "./internal/types/identify.js";
import { MOST_DIMENSIONS, RuntimeType } from "./internal/types/runtime-type.js";
import type { TypeToken } from "./internal/types/tokens.js";
import { TypeCode } from "./TypeCode.js";
import { TypeLoadException } from "./TypeLoadException.js";

/**
 * The name, the identity and the relatives of a type. There is one instance for each, so `===` compares types.
 *
 * @example
 * ```ts
 * import { Console, FormatException, Type } from "tscorlib/System";
 *
 * const type = new FormatException().GetType();
 * Console.WriteLine(type.FullName); // System.FormatException
 * Console.WriteLine(type === Type.of(FormatException)); // True
 * ```
 */
export abstract class Type extends RuntimeType {
  static [fullName] = "System.Type";

  static {
    hasMethodGroups(this);
  }

  /** Makes `value instanceof Type` hold for every type. */
  static override [Symbol.hasInstance](value: unknown): value is Type {
    return value instanceof RuntimeType;
  }

  /**
   * Stands in for `typeof(T)` and `__typeof(T)`.
   * @param type A class, a primitive type such as `Int32`, an interface, a flags enum, or a Type.
   * @throws {@link ArgumentException} for anything else.
   */
  static of(type: TypeToken): Type {
    return typeOf(type);
  }

  /**
   * Stands in for `value.GetType()` on a value that may be a primitive, an array or a plain object.
   * @throws {@link ArgumentNullException} for null, which has no type.
   */
  static ofValue(value: object | string | number | bigint | boolean): Type {
    if ((value as unknown) == null) throw wrongType(value, "value", "a value");
    return typeOfValue(value);
  }

  /**
   * The type with a full name, such as `System.Int32[]`, or null. It finds the types that the program has declared, the
   * primitive ones, String, Object, and the library's loaded interfaces with the classes that have one.
   * @param typeName An assembly's name may follow a comma, and is ignored.
   * @throws {@link TypeLoadException} when there is none, if `throwOnError` is set.
   */
  static GetType(typeName: string, throwOnError = false, ignoreCase = false): Type | null {
    checkString(typeName, "typeName");
    const [, name = "", brackets = ""] = /^\s*([^,[\]]*)((?:\[,*\])*)(?:,.*)?$/s.exec(typeName) ?? [];
    const ranks = brackets.match(/\[,*/g)?.map(({ length }) => length) ?? [];
    const element = typeNamed(ignoreCase ? properlySpelled(name) : name);
    if (element && ranks.every((rank) => rank <= MOST_DIMENSIONS))
      return ranks.reduce((type, rank) => type.MakeArrayType(rank), element);
    if (throwOnError) throw new TypeLoadException(`There is no type named ${describe(typeName)}.`);
    return null;
  }

  /** The code by which `Convert` knows a type. An enum has that of its underlying type, and null has `Empty`. */
  static GetTypeCode(type: Type | null): TypeCode {
    if (type == null) return TypeCode.Empty;
    const { FullName } = typeOf(type).IsEnum ? Enum.GetUnderlyingType(type) : typeOf(type);
    return Enum.GetValues(TypeCode).find((code) => FullName === `System.${code.ToString()}`) ?? TypeCode.Object;
  }
}

function properlySpelled(name: string): string {
  const builtIn = [...Enum.GetNames(TypeCode), "Array", "Enum", "Type", "ValueType"].map((each) => `System.${each}`);
  return [...declaredTokens().keys(), ...builtIn].find((each) => each.toUpperCase() === name.toUpperCase()) ?? name;
}
