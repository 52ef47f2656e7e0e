import { IList } from "../../Collections/IList.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { implement } from "../../internal/types/declarations.js";
import { ItemSnapshot } from "./ItemSnapshot.js";

/** The positions of a list's selected items. */
export class SelectedIndexCollection extends ItemSnapshot<number> {
  static override [fullName] = "System.Windows.Forms.ListBox+SelectedIndexCollection";

  static {
    implement(this, IList);
  }
}
