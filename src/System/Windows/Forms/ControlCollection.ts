import { ArgumentException } from "../../ArgumentException.js";
import { Enumerator } from "../../Collections/internal/base/enumerator.js";
import type { IEnumerator } from "../../Collections/Generic/IEnumerator.js";
import { Object as SystemObject } from "../../Object.js";
import { checkNotNull, checkRange, checkString, wrongType } from "../../internal/runtime/guards.js";
import { fullName, inspect } from "../../internal/runtime/symbols.js";
import type { Control } from "./Control.js";
import { settleFocus } from "./internal/controls/focus.js";
import { layOut, rememberPlace } from "./internal/controls/layout.js";
import { isForm, stateOf, traits, treeOf } from "./internal/controls/state.js";
import { noteFontChanged } from "./internal/controls/style.js";
import { markChanged } from "./internal/desktop/scene.js";
import { DockStyle } from "./DockStyle.js";

/** The children of a control. The first is on top of the others. */
export class ControlCollection extends SystemObject implements Iterable<Control> {
  static override [fullName] = "System.Windows.Forms.Control+ControlCollection";

  /** The control that holds them. */
  readonly Owner: Control;
  readonly #children: Control[];

  /** The children of `owner`. */
  constructor(owner: Control) {
    super();
    checkNotNull(owner, "owner");
    this.Owner = owner;
    this.#children = stateOf(owner).children;
  }

  /** The number of children. */
  get Count(): number {
    return this.#children.length;
  }

  /** The child at a position. */
  get_Item(index: number): Control;
  /** The first child of that `Name`, in any case, or null. */
  get_Item(key: string): Control | null;
  get_Item(key: number | string): Control | null {
    if (typeof key === "string") return key === "" ? null : (this.Find(key, false)[0] ?? null);
    checkRange(key, 0, this.Count - 1, "index");
    return this.#children[key] as Control;
  }

  /** The children of that `Name`, in any case, or all such descendants. */
  Find(key: string, searchAllChildren: boolean): Control[] {
    checkString(key, "key");
    const candidates = searchAllChildren ? treeOf(this.Owner).slice(1) : this.#children;
    return candidates.filter((child) => child.Name.toUpperCase() === key.toUpperCase());
  }

  /**
   * Adds a control below the others, taking it from its present parent.
   * @throws {@link ArgumentException} for a form, and for a control that holds this one.
   */
  Add(value: Control | null): void {
    if (value == null) return;
    if (!(traits in Object(value))) throw wrongType(value, "value", "a Control");
    if (isForm(value)) throw new ArgumentException("A form is a window of its own, and cannot be added to a control.");
    if (treeOf(value).includes(this.Owner)) throw new ArgumentException("A control cannot be put inside itself.");
    const state = stateOf(value);
    state.parent?.Controls.Remove(value);
    state.tabIndex ??= this.#children.reduce((next, child) => Math.max(next, child.TabIndex + 1), 0);
    const font = value.Font;
    state.parent = this.Owner;
    this.#children.push(value);
    rememberPlace(value);
    treeOf(value).forEach(markChanged);
    if (value.Font !== font) noteFontChanged(value);
    this.#changed();
  }

  /** Adds each control in turn. */
  AddRange(controls: Iterable<Control>): void {
    checkNotNull(controls, "controls");
    this.Owner.SuspendLayout();
    try {
      for (const control of [...controls]) this.Add(control);
    } finally {
      this.Owner.ResumeLayout();
    }
  }

  /** Takes a child out, without disposing it. */
  Remove(value: Control | null): void {
    if (value === null || !this.Contains(value)) return;
    this.#children.splice(this.IndexOf(value), 1);
    stateOf(value).parent = null;
    this.#changed();
    const form = this.Owner.FindForm();
    if (form?.Visible) settleFocus(form);
  }

  /** Takes out the child at a position. */
  RemoveAt(index: number): void {
    this.Remove(this.get_Item(index));
  }

  /** Takes out every child. */
  Clear(): void {
    for (const child of this.#children.toReversed()) this.Remove(child);
  }

  /** Whether the control is a direct child. */
  Contains(control: Control | null): boolean {
    return this.IndexOf(control) >= 0;
  }

  /** The position of a child, or -1. */
  IndexOf(control: Control | null): number {
    return control === null ? -1 : this.#children.indexOf(control);
  }

  /** Moves a child to a position. One past the end, or a negative one, means the last. */
  SetChildIndex(child: Control, newIndex: number): void {
    if (!this.Contains(child)) throw new ArgumentException("The control is not a child of this one.");
    this.#children.splice(this.IndexOf(child), 1);
    this.#children.splice(newIndex < 0 ? Infinity : newIndex, 0, child);
    this.#changed();
  }

  /** A cursor over the children as they are now. */
  GetEnumerator(): IEnumerator<Control> {
    return new Enumerator(this, true);
  }

  /** The children as they are now, so that a loop may remove them. */
  [Symbol.iterator](): Iterator<Control> {
    return [...this.#children].values();
  }

  [inspect](): Control[] {
    return [...this];
  }

  #changed(): void {
    markChanged(this.Owner);
    if (this.#children.some((child) => child.Dock !== DockStyle.None)) layOut(this.Owner);
  }
}
