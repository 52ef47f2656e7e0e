import { compareByDefault } from "../internal/arrays/order.js";
import { CultureInfo } from "../Globalization/CultureInfo.js";
import { implement } from "../internal/types/declarations.js";
import { Object as SystemObject } from "../Object.js";
import { wrongType } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import { IComparer } from "./IComparer.js";

let current: Comparer | undefined;
let invariant: Comparer | undefined;

/** The default order, with strings by a given culture: null first, numbers by value, and objects by `CompareTo`. */
export class Comparer extends SystemObject implements IComparer {
  static override [fullName] = "System.Collections.Comparer";

  static {
    implement(this, IComparer);
  }

  readonly #culture: CultureInfo;

  /** Orders strings by `culture`. */
  constructor(culture: CultureInfo) {
    super();
    checkCulture(culture);
    this.#culture = culture;
  }

  /** Orders strings by the culture that is current when this is first read. */
  static get Default(): Comparer {
    return (current ??= new Comparer(CultureInfo.CurrentCulture));
  }

  /** Orders strings by the invariant culture. */
  static get DefaultInvariant(): Comparer {
    return (invariant ??= new Comparer(CultureInfo.InvariantCulture));
  }

  /** The culture by which strings are ordered. */
  get culture(): CultureInfo {
    return this.#culture;
  }

  /**
   * Negative when `a` comes first, zero when they rank alike, positive when `b` comes first.
   * @throws {@link ArgumentException} when their types differ, or have no order.
   */
  Compare(a: unknown, b: unknown): number {
    const areStrings = typeof a === "string" && typeof b === "string";
    return areStrings ? this.#culture.CompareInfo.Compare(a, b) : compareByDefault(a, b);
  }
}

export function checkCulture(culture: unknown): void {
  if (!(culture instanceof CultureInfo)) throw wrongType(culture, "culture", "a CultureInfo");
}
