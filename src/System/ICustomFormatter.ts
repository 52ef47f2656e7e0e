import type { IFormatProvider } from "./IFormatProvider.js";
import { fullName } from "./internal/runtime/symbols.js";
import { declare } from "./internal/types/declarations.js";

/**
 * Formats the items of a composite format in place of their own types. It is an interface to implement, declared as a
 * class so that `GetFormat` can compare its argument with `Type.of(ICustomFormatter)`.
 */
export abstract class ICustomFormatter {
  static [fullName] = "System.ICustomFormatter";

  static {
    declare(this, { kind: "interface", fullName: this[fullName], interfaces: [] });
  }

  /** The text for one item, or null to leave it to the item's type. */
  abstract Format(format: string | null, arg: unknown, formatProvider: IFormatProvider | null): string | null;
}
