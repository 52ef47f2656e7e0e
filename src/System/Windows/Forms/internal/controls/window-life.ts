// The life of a window: opening, closing, and the loop of a modal dialog.
import { EventArgs } from "../../../../EventArgs.js";
import { InvalidOperationException } from "../../../../InvalidOperationException.js";
import { ObjectDisposedException } from "../../../../ObjectDisposedException.js";
import { describe } from "../../../../internal/runtime/describe.js";
import { CloseReason } from "../../CloseReason.js";
import { guarded, runUntil, type ExceptionDialog } from "../desktop/message-loop.js";
import { activate, addWindow, isOpen, removeWindow } from "../desktop/windows.js";
import { DialogResult } from "../../DialogResult.js";
import type { Form } from "../../Form.js";
import { FormClosedEventArgs } from "../../FormClosedEventArgs.js";
import { FormClosingEventArgs } from "../../FormClosingEventArgs.js";
import { settleFocus } from "./focus.js";
import { layOut } from "./layout.js";
import { fire, stateOf, treeOf } from "./state.js";

/** Counts the calls of Application.Exit, so that each loop can tell whether one came while it ran. */
export const exits = { count: 0 };

export class WindowLife {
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
    for (const control of treeOf(form)) {
      layOut(control);
      fire(control, "HandleCreated", EventArgs.Empty);
    }
    stateOf(form).isVisible = true;
    guarded(fire.bind(null, form, "Load", EventArgs.Empty));
    if (!form.Visible) return; // Load closed or hid it.
    fire(form, "VisibleChanged", EventArgs.Empty);
    settleFocus(form);
    activate(form);
    guarded(fire.bind(null, form, "Shown", EventArgs.Empty));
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

  /** Raises Closing and FormClosing, and returns whether neither was cancelled. */
  agreesToClose(reason: CloseReason): boolean {
    const e = new FormClosingEventArgs(reason, false);
    this.isClosing = true;
    try {
      if (reason !== CloseReason.ApplicationExitCall) fire(this.#form, "Closing", e);
      fire(this.#form, "FormClosing", e);
    } finally {
      this.isClosing = false;
    }
    return !e.Cancel;
  }

  /** Raises Closed and FormClosed, and disposes a modeless form. */
  finishClosing(reason: CloseReason): void {
    const e = new FormClosedEventArgs(reason);
    this.isClosing = true;
    try {
      if (reason !== CloseReason.ApplicationExitCall) fire(this.#form, "Closed", e);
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
    removeWindow(this.#form);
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
