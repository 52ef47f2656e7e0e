import type { Rectangle } from "../../../../Drawing/Rectangle.js";
import type { Control } from "../../Control.js";
import { Keys } from "../../Keys.js";
import { TextBox } from "../../TextBox.js";
import { moveFocus } from "../controls/focus.js";
import { fit, stateOf, unfit } from "../controls/state.js";

const LEAST_WIDTH = 60;

/** The box in which the text of an item or a node is edited in place. */
class LabelEditor extends TextBox {
  #finish: ((text: string | null) => void) | null;

  constructor(finish: (text: string | null) => void) {
    super();
    this.#finish = finish;
  }

  end(keepsText: boolean): void {
    const [finish, { Parent, Focused }] = [this.#finish, this];
    this.#finish = null;
    if (!finish) return;
    if (Focused && Parent) moveFocus(Parent);
    unfit(this);
    finish(keepsText && this.Modified ? this.Text : null);
  }

  protected override OnLeave(): void {
    this.end(true);
  }

  protected override ProcessDialogKey(keyData: Keys): boolean {
    if (keyData !== Keys.Enter && keyData !== Keys.Escape) return super.ProcessDialogKey(keyData);
    this.end(keyData === Keys.Enter);
    return true;
  }
}

/** `finish` gets the new text, or null when there is none. */
export function editLabel(
  owner: Control,
  { X, Y, Width }: Rectangle,
  text: string,
  finish: (text: string | null) => void,
): void {
  const box = new LabelEditor(finish);
  box.Text = text;
  box.SetBounds(X, Y - 2, Math.max(LEAST_WIDTH, Width), 0);
  fit(owner, box);
  box.SelectAll();
  box.Focus();
}

export function endLabelEdit(owner: Control, keepsText: boolean): void {
  for (const box of [...stateOf(owner).fittings]) if (box instanceof LabelEditor) box.end(keepsText);
}
