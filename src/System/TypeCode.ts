import { Enum } from "./Enum.js";
import { fullName } from "./internal/runtime/symbols.js";

/** The types that `Convert` converts between. */
export class TypeCode extends Enum<"TypeCode"> {
  static override [fullName] = "System.TypeCode";

  /** Null. */
  static readonly Empty = new TypeCode(0);
  /** Any type that has no code of its own. */
  static readonly Object = new TypeCode(1);
  /** A database's null. */
  static readonly DBNull = new TypeCode(2);
  /** `bool` */
  static readonly Boolean = new TypeCode(3);
  /** `char` */
  static readonly Char = new TypeCode(4);
  /** `sbyte` */
  static readonly SByte = new TypeCode(5);
  /** `byte` */
  static readonly Byte = new TypeCode(6);
  /** `short` */
  static readonly Int16 = new TypeCode(7);
  /** `ushort` */
  static readonly UInt16 = new TypeCode(8);
  /** `int` */
  static readonly Int32 = new TypeCode(9);
  /** `uint` */
  static readonly UInt32 = new TypeCode(10);
  /** `long` */
  static readonly Int64 = new TypeCode(11);
  /** `ulong` */
  static readonly UInt64 = new TypeCode(12);
  /** `float` */
  static readonly Single = new TypeCode(13);
  /** `double` */
  static readonly Double = new TypeCode(14);
  /** `decimal` */
  static readonly Decimal = new TypeCode(15);
  /** A date and time. */
  static readonly DateTime = new TypeCode(16);
  /** `string` */
  static readonly String = new TypeCode(18);
}
