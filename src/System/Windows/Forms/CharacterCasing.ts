import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** What becomes of typed letters. */
export class CharacterCasing extends Enum<"CharacterCasing"> {
  static override [fullName] = "System.Windows.Forms.CharacterCasing";

  /** They stay as typed. */
  static readonly Normal = new CharacterCasing(0);
  /** They become capitals. */
  static readonly Upper = new CharacterCasing(1);
  /** They become small letters. */
  static readonly Lower = new CharacterCasing(2);
}
