import { IConvertible } from "./IConvertible.js";
import type { IFormatProvider } from "./IFormatProvider.js";
import { fullName } from "./internal/runtime/symbols.js";
import { implement } from "./internal/types/declarations.js";
import { Object as SystemObject } from "./Object.js";
import { TypeCode } from "./TypeCode.js";

/** Stands for a missing value in a table of data, where null would mean that there is no cell at all. */
export class DBNull extends SystemObject {
  static override [fullName] = "System.DBNull";

  static {
    implement(this, IConvertible);
  }

  /** The only instance. */
  static readonly Value: DBNull = new DBNull();

  private constructor() {
    super();
  }

  /** `TypeCode.DBNull`. */
  GetTypeCode(): TypeCode {
    return TypeCode.DBNull;
  }

  /** An empty string, in every culture. */
  override ToString(_provider?: IFormatProvider | null): string {
    return "";
  }

  /** Null. */
  toJSON(): null {
    return null;
  }
}
