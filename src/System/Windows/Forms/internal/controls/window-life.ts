// The life of a window: opening, closing, and the loop of a modal dialog.
import { fire } from "../../../../ComponentModel/internal/events/events.js";
import { describe } from "../../../../internal/runtime/describe.js";
import { InvalidOperationException } from "../../../../InvalidOperationException.js";
import { ObjectDisposedException } from "../../../../ObjectDisposedException.js";
import { CloseReason } from "../../CloseReason.js";
import { DialogResult } from "../../DialogResult.js";
import type { Form } from "../../Form.js";
import { FormClosedEventArgs } from "../../FormClosedEventArgs.js";
import { FormClosingEventArgs } from "../../FormClosingEventArgs.js";
import { guarded, post, runUntil, type ExceptionDialog } from "../desktop/message-loop.js";
import { markChanged } from "../desktop/scene.js";
import { addWindow, isOpen, openForms, removeWindow } from "../desktop/windows.js";
import { settleFocus, validatesFor } from "./focus.js";
import { layOut } from "./layout.js";
import { announceVisible, createHandles } from "./reach.js";
import { stateOf } from "./state.js";
import { WindowPlacement } from "./window-placement.js";

/** Counts the calls of Application.Exit, so that each loop can tell whether one came while it ran. */
export const exits = { count: 0 };

/** The member through which the machinery reaches the life of a form's window. */
export const life = Symbol("life");

export class WindowLife {
  readonly placement: WindowPlacement;
  isModal = false;
  /** Whether a handler of its closing is running. */
  isClosing = false;
  readonly #form: Form;
  readonly #showException: ExceptionDialog;
  #closeReason = CloseReason.None;
  /** Whether Closing has been raised, and not cancelled, for a dialog whose loop has yet to end. */
  #mayEnd = false;

  constructor(form: Form, showException: ExceptionDialog) {
    this.#form = form;
    this.placement = new WindowPlacement(form);
    this.#showException = showException;
  }

  open(): void {
    const form = this.#form;
    if (form.IsDisposed)
      throw new ObjectDisposedException(
        form.GetType().Name,
        "A form that was closed cannot be shown again: make a new one.",
      );
    addWindow(form, this.isModal);
    form.PerformAutoScale();
    this.placement.open();
    createHandles(form);
    stateOf(form).isVisible = true;
    layOut(form.Parent);
    guarded(() => fire(form, "Load"));
    if (!stateOf(form).isVisible) return; // Load closed or hid it.
    this.placement.fitScreen();
    announceVisible(form);
    if (!form.Parent) settleFocus(form);
    form.Activate();
    post(() => isOpen(form) && fire(form, "Shown"));
  }

  runModal(): DialogResult {
    const form = this.#form;
    const obstacle = this.#obstacleToModal();
    if (obstacle)
      throw new InvalidOperationException(`Cannot show ${describe(form.Text)} as a dialog: it ${obstacle}.`);
    const exitsBefore = exits.count;
    this.isModal = true;
    this.#mayEnd = false;
    this.#closeReason = CloseReason.None;
    form.DialogResult = DialogResult.None;
    try {
      this.open();
      runUntil(() => exits.count !== exitsBefore || this.#endsDialog(), this.#showException);
      if (form.DialogResult === DialogResult.None) form.DialogResult = DialogResult.Cancel;
      return form.DialogResult;
    } finally {
      this.isModal = false;
      this.dismiss();
    }
  }

  close(reason: CloseReason): void {
    const form = this.#form;
    if (this.isClosing) return;
    if (!isOpen(form)) form.Dispose();
    else if (this.isModal) {
      if (form.DialogResult === DialogResult.None) form.DialogResult = DialogResult.Cancel;
      this.#closeReason = reason;
      this.#askDialog();
    } else if (this.agreesToClose(reason)) this.finishClosing(reason);
  }

  /** Raises Closing and FormClosing, first for the forms that close with this one, and returns whether none objects. */
  agreesToClose(reason: CloseReason): boolean {
    const form = this.#form;
    this.isClosing = true;
    try {
      // An invalid field keeps a window open, but does not keep a dialog from being cancelled by its button.
      const isValid = reason !== CloseReason.UserClosing || this.#isFocusValid();
      const othersAgree = this.#dependants(reason).every(([other, why]) => other[life].agreesToClose(why));
      const e = new FormClosingEventArgs(reason, !isValid || !othersAgree);
      if (raisesOldEvents(reason)) fire(form, "Closing", e);
      return !fire(form, "FormClosing", e).Cancel;
    } finally {
      this.isClosing = false;
    }
  }

  /** Raises Closed and FormClosed, and disposes a modeless form. */
  finishClosing(reason: CloseReason): void {
    const e = new FormClosedEventArgs(reason);
    this.isClosing = true;
    try {
      for (const [other, why] of this.#dependants(reason)) other[life].finishClosing(why);
      if (raisesOldEvents(reason)) fire(this.#form, "Closed", e);
      fire(this.#form, "FormClosed", e);
    } finally {
      this.isClosing = false;
      this.dismiss();
      if (!this.isModal) this.#form.Dispose();
    }
  }

  /** Takes the window off the desktop. */
  dismiss(): void {
    stateOf(this.#form).isVisible = false;
    markChanged(this.#form);
    removeWindow(this.#form);
  }

  #isFocusValid(): boolean {
    return !this.#form.ContainsFocus || validatesFor(this.#form);
  }

  /** The open forms that close with this one, each with its reason. Application.Exit asks every form by itself. */
  #dependants(reason: CloseReason): [Form, CloseReason][] {
    if (reason === CloseReason.ApplicationExitCall) return [];
    return openForms()
      .filter((other) => !other[life].isClosing && (other.Owner === this.#form || other.MdiParent === this.#form))
      .map((other) => [other, other.IsMdiChild ? CloseReason.MdiFormClosing : CloseReason.FormOwnerClosing]);
  }

  #obstacleToModal(): string | null {
    if (this.isModal) return "is modal already";
    if (this.#form.Visible) return "is visible already";
    return this.#form.Enabled ? null : "is disabled";
  }

  #askDialog(): void {
    const form = this.#form;
    try {
      this.#mayEnd ||= this.agreesToClose(this.#closeReason);
    } finally {
      // Also when a handler throws, or the loop would ask again at once.
      if (!this.#mayEnd) [form.DialogResult, this.#closeReason] = [DialogResult.None, CloseReason.None];
    }
  }

  #endsDialog(): boolean {
    const form = this.#form;
    if (!isOpen(form)) return true;
    if (form.Visible) {
      if (form.DialogResult !== DialogResult.None) this.#askDialog();
      // A refusal leaves None, and so does a handler that takes the answer back.
      if (form.DialogResult === DialogResult.None) {
        this.#mayEnd = false;
        return false;
      }
    }
    this.finishClosing(this.#closeReason);
    return true;
  }
}

const raisesOldEvents = (reason: CloseReason): boolean =>
  reason !== CloseReason.ApplicationExitCall && reason !== CloseReason.FormOwnerClosing;
