// The standard dialogs are forms like any other, put together from these parts.
import type { Box } from "../../../../Drawing/internal/geometry/arguments.js";
import { Size } from "../../../../Drawing/Size.js";
import { Button } from "../../Button.js";
import type { Control } from "../../Control.js";
import { DialogResult } from "../../DialogResult.js";
import type { Form } from "../../Form.js";
import { FormBorderStyle } from "../../FormBorderStyle.js";
import { FormStartPosition } from "../../FormStartPosition.js";
import { Label } from "../../Label.js";

export const MARGIN = 12;
const BUTTON_WIDTH = 75;
const BUTTON_HEIGHT = 23;
const BUTTON_GAP = 6;
export const BUTTON_STEP = BUTTON_WIDTH + BUTTON_GAP;
/** The height that a row of buttons takes, with its margins. */
export const BUTTON_ROW = BUTTON_HEIGHT + 2 * MARGIN;

export function asDialog(form: Form, title: string, width: number, height: number): Form {
  form.Text = title;
  form.FormBorderStyle = FormBorderStyle.FixedDialog;
  form.StartPosition = FormStartPosition.CenterParent;
  form.MinimizeBox = form.MaximizeBox = false;
  form.ClientSize = new Size(width, height);
  return form;
}

export function put<C extends Control>(
  parent: Control,
  control: C,
  [x, y, width, height]: Box,
  settings: Partial<C> = {},
): C {
  Object.assign(control, settings).SetBounds(x, y, width, height);
  parent.Controls.Add(control);
  return control;
}

/** A field with its label above it. */
export function putLabelled<C extends Control>(
  parent: Control,
  label: string,
  control: C,
  [x, y, width, height]: Box,
  settings: Partial<C> = {},
): C {
  put(parent, new Label(), [x, y, width, 15], { Text: label });
  return put(parent, control, [x, y + 16, width, height], settings);
}

/** A row of buttons at the bottom right, each with its text and its answer. */
export function putButtons(form: Form, buttons: readonly [text: string, result: DialogResult][]): Button[] {
  const { Width, Height } = form.ClientSize;
  const left = Width - MARGIN + BUTTON_GAP - buttons.length * BUTTON_STEP;
  const top = Height - MARGIN - BUTTON_HEIGHT;
  return buttons.map(([Text, result], i) =>
    put(form, new Button(), [left + i * BUTTON_STEP, top, BUTTON_WIDTH, BUTTON_HEIGHT], { Text, DialogResult: result }),
  );
}

/** Adds the two usual buttons, shows the form, disposes it, and returns whether it was accepted. */
export function ask(form: Form, acceptText = "OK", mayAccept = (): boolean => true): boolean {
  [form.AcceptButton = null, form.CancelButton = null] = putButtons(form, [
    [acceptText, DialogResult.OK],
    ["Cancel", DialogResult.Cancel],
  ]);
  form.AcceptButton?.add_Click(() => {
    form.DialogResult = DialogResult.None; // Or a message box from the check would find this dialog ended behind it.
    if (mayAccept()) form.DialogResult = DialogResult.OK;
  });
  try {
    return form.ShowDialog() === DialogResult.OK;
  } finally {
    form.Dispose();
  }
}
