import type { Ref } from "../language/ref.js";
import { Object as SystemObject } from "../System/Object.js";
import { checkRange, checkRef, checkString } from "../System/internal/runtime/guards.js";
import { fullName, inspect } from "../System/internal/runtime/symbols.js";
import {
  ATL_EMPTY_PARAMS_ARE_FAILURES,
  VALIDATION_S_EMPTY,
  VALIDATION_S_OK,
  VALIDATION_SUCCEEDED,
} from "./validation-codes.js";

/** Gathers the failures of several calls of `Exchange` and `Validate`, by name. */
export class CValidateContext extends SystemObject {
  static override [fullName] = "ATL.CValidateContext";

  readonly #results = new Map<string, number>();
  readonly #refusesEmpty: boolean;

  /** @param flags {@link ATL_EMPTY_PARAMS_ARE_FAILURES}, or 0. */
  constructor(flags = 0) {
    super();
    checkRange(flags, 0, ATL_EMPTY_PARAMS_ARE_FAILURES, "flags");
    this.#refusesEmpty = flags === ATL_EMPTY_PARAMS_ARE_FAILURES;
  }

  /** Records a result if it is a failure, or in any case when `onlyFailures` is false. Says whether it did. */
  AddResult(name: string, result: number, onlyFailures = true): boolean {
    checkString(name, "name");
    checkRange(result, VALIDATION_S_OK, 0xffffffff, "result");
    if (onlyFailures && !this.#isFailure(result)) return false;
    this.#results.set(name, result);
    return true;
  }

  /** The number of results recorded. */
  GetResultCount(): number {
    return this.#results.size;
  }

  /** Gives the name and the result at an index, and says whether there is one. */
  GetResultAt(index: number, name: Ref<string>, result: Ref<number>): boolean {
    checkRef(name, "name");
    checkRef(result, "result");
    const entry = [...this.#results][index];
    if (entry) [name.value, result.value] = entry;
    return entry !== undefined;
  }

  /** Whether no failure is recorded. */
  ParamsOK(): boolean {
    return ![...this.#results.values()].some((result) => this.#isFailure(result));
  }

  /** Each name with its result, in the order of recording. */
  [Symbol.iterator](): IterableIterator<[name: string, result: number]> {
    return this.#results.entries();
  }

  [inspect](): string {
    return `CValidateContext ${JSON.stringify(Object.fromEntries(this))}`;
  }

  #isFailure(result: number): boolean {
    return result === VALIDATION_S_EMPTY ? this.#refusesEmpty : !VALIDATION_SUCCEEDED(result);
  }
}
