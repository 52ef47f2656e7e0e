import type { Ref } from "../language/ref.js";
import { Object as SystemObject } from "../System/Object.js";
import { checkRef } from "../System/internal/runtime/guards.js";
import { fullName } from "../System/internal/runtime/symbols.js";
import type { String as SystemString } from "../System/String.js";
import type { CValidateContext } from "./CValidateContext.js";
import { allowsBlank, checkBound, compareToBound, isFlag, readerOf } from "./internal/http/typed-values.js";
import {
  VALIDATION_E_INVALIDPARAM,
  VALIDATION_E_LENGTHMAX,
  VALIDATION_E_LENGTHMIN,
  VALIDATION_E_PARAMNOTFOUND,
  VALIDATION_S_EMPTY,
  VALIDATION_S_OK,
} from "./validation-codes.js";

/** A type that text can be read as: `Int32`, `Double`, `Decimal`, `Boolean`, `DateTime`, `Guid`, or one of yours. */
export interface ParsableType<T> {
  /** Reads the text into `result`, and says whether it could. */
  TryParse(text: string, result: Ref<T>): boolean;
}

/** `String`, either tscorlib's or JavaScript's. */
export type TextType = typeof SystemString | StringConstructor;

/**
 * Named values from a client, which can be read as a type and checked. They are read in the invariant culture, with
 * no group separators. Each method returns one of the `VALIDATION_` codes, and sets `value` only if the text is valid.
 *
 * @example
 * ```ts
 * import { CHttpRequestParams, VALIDATION_E_LENGTHMAX, VALIDATION_S_OK } from "tscorlib/ATL";
 * import { Int32 } from "tscorlib/System";
 * import { ref } from "tscorlib/language";
 *
 * const params = new CHttpRequestParams("age=42");
 * const age = ref<number>();
 * console.log(params.Validate("age", Int32, age, 0, 17) === VALIDATION_E_LENGTHMAX); // true
 * if (params.Validate("age", Int32, age, 0, 130) === VALIDATION_S_OK) console.log(age.value); // 42
 * ```
 */
export abstract class CValidateObject extends SystemObject {
  static override [fullName] = "ATL.CValidateObject";

  /** The value with a name, which is case-sensitive, or null. */
  abstract Lookup(name: string): string | null;

  /** Reads a value as it is. */
  Exchange(name: string, type: TextType, value: Ref<string>, context?: CValidateContext | null): number;
  /** Reads a value as a type. A `Boolean` is true for any text, and false when it is blank or absent. */
  Exchange<T>(name: string, type: ParsableType<T>, value: Ref<T>, context?: CValidateContext | null): number;
  Exchange(name: string, type: unknown, value: Ref<unknown>, context?: CValidateContext | null): number {
    const result = this.#read(name, type, value, null);
    context?.AddResult(name, result);
    return result;
  }

  /** Reads a string whose length is from `min` to `max`. */
  Validate(
    name: string,
    type: TextType,
    value: Ref<string>,
    min: number,
    max: number,
    context?: CValidateContext | null,
  ): number;
  /** Reads a value from `min` to `max` as a type. A blank one is too low, unless `min` is 0 or `-Infinity`. */
  Validate<T>(
    name: string,
    type: ParsableType<T>,
    value: Ref<T>,
    min: NoInfer<T> | number,
    max: NoInfer<T> | number,
    context?: CValidateContext | null,
  ): number;
  Validate(
    name: string,
    type: unknown,
    value: Ref<unknown>,
    min: unknown,
    max: unknown,
    context?: CValidateContext | null,
  ): number {
    checkBound(min, "min");
    checkBound(max, "max");
    const result = this.#read(name, type, value, { min, max });
    context?.AddResult(name, result);
    return result;
  }

  #read(name: string, type: unknown, target: Ref<unknown>, range: { min: unknown; max: unknown } | null): number {
    const read = isFlag(type) ? undefined : readerOf(type);
    checkRef(target, "value");
    const text = this.Lookup(name);
    if (!read) {
      // A browser leaves out a box that is not ticked.
      target.value = text !== null && text !== "";
      return VALIDATION_S_OK;
    }
    if (text === null) return VALIDATION_E_PARAMNOTFOUND;
    const value = read(text);
    if (value === null && text !== "") return VALIDATION_E_INVALIDPARAM;
    if (value === null) return range && !allowsBlank(range.min) ? VALIDATION_E_LENGTHMIN : VALIDATION_S_EMPTY;
    if (range && compareToBound(value, range.min) < 0) return VALIDATION_E_LENGTHMIN;
    if (range && compareToBound(value, range.max) > 0) return VALIDATION_E_LENGTHMAX;
    target.value = value;
    return text === "" ? VALIDATION_S_EMPTY : VALIDATION_S_OK;
  }
}
