import { ArgumentException } from "../../ArgumentException.js";
import { IList } from "../../Collections/IList.js";
import { fire } from "../../ComponentModel/internal/events/events.js";
import { ICloneable } from "../../ICloneable.js";
import { checkNotNull, checkString, wrongType } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { Control } from "./Control.js";
import { ControlEventArgs } from "./ControlEventArgs.js";
import { DockStyle } from "./DockStyle.js";
import { layOut, rememberPlace } from "./internal/controls/layout.js";
import { createHandles, keepFocusReachable } from "./internal/controls/reach.js";
import { ancestryOf, isForm, stateOf, traits, treeOf } from "./internal/controls/state.js";
import { noteFontChanged } from "./internal/controls/style.js";
import { markChanged } from "./internal/desktop/scene.js";
import { implement } from "../../internal/types/declarations.js";
import { admit, append, isNamed, ItemCollection, items, itemsChanged } from "./ItemCollection.js";

/** A method of a control that is called after a child came or left, before the layout. */
export const childrenChanged = Symbol("childrenChanged");

/** The children of a control. The first is on top of the others. */
export class ControlCollection extends ItemCollection<Control> {
  static override [fullName] = "System.Windows.Forms.Control+ControlCollection";

  static {
    implement(this, ICloneable, IList);
  }

  /** The control that holds them. */
  readonly Owner: Control;

  /** The children of `owner`. */
  constructor(owner: Control) {
    checkNotNull(owner, "owner");
    super(stateOf(owner).children);
    this.Owner = owner;
  }

  /** The children of that `Name`, in any case, or all such descendants. */
  Find(key: string, searchAllChildren: boolean): Control[] {
    checkString(key, "key");
    return (searchAllChildren ? treeOf(this.Owner).slice(1) : this[items]).filter((child) => isNamed(child, key));
  }

  /**
   * Adds a control below the others, taking it from its present parent.
   * @throws {@link ArgumentException} for a form whose `TopLevel` is true, and for a control that holds this one.
   */
  Add(value: Control | null): void {
    if (value != null) append(this, value);
  }

  /** Adds each control in turn. */
  override AddRange(controls: Iterable<Control>): void {
    checkNotNull(controls, "controls");
    this.Owner.SuspendLayout();
    try {
      for (const control of [...controls]) this.Add(control);
    } finally {
      this.Owner.ResumeLayout();
    }
  }

  /**
   * The position of a child.
   * @throws {@link ArgumentException} when it is none, unless `throwException` is false: then the answer is -1.
   */
  GetChildIndex(child: Control, throwException = true): number {
    if (throwException && !this.Contains(child)) throw new ArgumentException("The control is not a child of this one.");
    return this.IndexOf(child);
  }

  /** Moves a child to a position. One past the end, or a negative one, means the last. */
  SetChildIndex(child: Control, newIndex: number): void {
    this[items].splice(this.GetChildIndex(child), 1);
    this[items].splice(newIndex < 0 ? Infinity : newIndex, 0, child);
    this.#rearrange(child);
  }

  [admit](value: Control): void {
    if (!(traits in Object(value))) throw wrongType(value, "value", "a Control");
    if (isForm(value) && value.TopLevel)
      throw new ArgumentException(
        "A form is a window of its own, and cannot be added to a control until TopLevel is false.",
      );
    if (ancestryOf(this.Owner).includes(value)) throw new ArgumentException("A control cannot be put inside itself.");
    const state = stateOf(value);
    state.parent?.Controls.Remove(value);
    state.tabIndex ??= this[items].reduce((next, child) => Math.max(next, child.TabIndex + 1), 0);
  }

  [itemsChanged](added: readonly Control[], removed: readonly Control[]): void {
    for (const child of removed) stateOf(child).parent = null;
    for (const child of added) {
      const font = child.Font;
      stateOf(child).parent = this.Owner;
      rememberPlace(child);
      treeOf(child).forEach(markChanged);
      if (child.Font !== font) noteFontChanged(child);
    }
    (this.Owner as { [childrenChanged]?: () => void })[childrenChanged]?.();
    for (const child of [...removed, ...added]) {
      this.#rearrange(child);
      fire(child, "ParentChanged");
      if (child.Parent && stateOf(this.Owner).isCreated && !isForm(child)) createHandles(child);
      fire(this.Owner, child.Parent ? "ControlAdded" : "ControlRemoved", new ControlEventArgs(child));
    }
    if (removed.length > 0) keepFocusReachable(this.Owner);
  }

  #rearrange(child: Control): void {
    markChanged(this.Owner);
    if (child.Dock !== DockStyle.None || this.Owner[traits].flows || this.Owner.AutoSize) layOut(this.Owner);
  }
}
