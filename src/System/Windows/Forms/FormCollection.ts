import { ICollection } from "../../Collections/ICollection.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { Form } from "./Form.js";
import { implement } from "../../internal/types/declarations.js";
import { ItemSnapshot } from "./ItemSnapshot.js";

/** The open forms. */
export class FormCollection extends ItemSnapshot<Form> {
  static override [fullName] = "System.Windows.Forms.FormCollection";

  static {
    implement(this, ICollection);
  }
}
