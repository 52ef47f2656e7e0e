import { Enum } from "./Enum.js";
import { fullName } from "./internal/runtime/symbols.js";

/** How much of an address `GetLeftPart` gives. */
export class UriPartial extends Enum<"UriPartial"> {
  static override [fullName] = "System.UriPartial";

  /** The scheme. */
  static readonly Scheme = new UriPartial(0);
  /** Up to the end of the port. */
  static readonly Authority = new UriPartial(1);
  /** Up to the end of the path. */
  static readonly Path = new UriPartial(2);
  /** Up to the end of the query. */
  static readonly Query = new UriPartial(3);
}
