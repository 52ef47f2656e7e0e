import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** How a picker shows its value. */
export class DateTimePickerFormat extends Enum<"DateTimePickerFormat"> {
  static override [fullName] = "System.Windows.Forms.DateTimePickerFormat";

  /** As a long date. */
  static readonly Long = new DateTimePickerFormat(1);
  /** As a short date. */
  static readonly Short = new DateTimePickerFormat(2);
  /** As a time. */
  static readonly Time = new DateTimePickerFormat(4);
  /** By `CustomFormat`. */
  static readonly Custom = new DateTimePickerFormat(8);
}
