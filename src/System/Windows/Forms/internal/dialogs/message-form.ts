// The window of MessageBox. Form needs it too, to show exceptions, and so the form is passed in rather than made here.
import { Color } from "../../../../Drawing/Color.js";
import { ContentAlignment } from "../../../../Drawing/ContentAlignment.js";
import { Font } from "../../../../Drawing/Font.js";
import { FontStyle } from "../../../../Drawing/FontStyle.js";
import type { Box } from "../../../../Drawing/internal/geometry/arguments.js";
import { asException } from "../../../../Exception.js";
import { Control } from "../../Control.js";
import { stateOf } from "../controls/state.js";
import { textSize } from "../controls/text-size.js";
import { DialogResult } from "../../DialogResult.js";
import type { Form } from "../../Form.js";
import { Label } from "../../Label.js";
import { MessageBoxButtons } from "../../MessageBoxButtons.js";
import { MessageBoxIcon } from "../../MessageBoxIcon.js";
import { TextBox } from "../../TextBox.js";
import { asDialog, BUTTON_ROW, BUTTON_STEP, MARGIN, put, putButtons } from "./parts.js";

const { OK, Cancel, Abort, Retry, Ignore, Yes, No } = DialogResult;

/** In the order of MessageBoxButtons. */
const ANSWERS = [[OK], [OK, Cancel], [Abort, Retry, Ignore], [Yes, No, Cancel], [Yes, No], [Retry, Cancel]];

const SYMBOLS = new Map([
  [MessageBoxIcon.Error, ["\u2716", "Firebrick"]],
  [MessageBoxIcon.Question, ["?", "RoyalBlue"]],
  [MessageBoxIcon.Warning, ["\u26a0", "DarkOrange"]],
  [MessageBoxIcon.Information, ["\u2139", "RoyalBlue"]],
]);

const SYMBOL_SIZE = 36;
const WIDEST_TEXT = 420;
/** A longer text scrolls. */
const TALLEST_TEXT = 400;
/** What the title bar needs besides its caption, for the close button. */
const TITLE_ROOM = 60;

export function showMessageIn(
  form: Form,
  text: string,
  caption: string,
  buttons: MessageBoxButtons,
  icon: MessageBoxIcon,
  defaultIndex: number,
): DialogResult {
  const answers = ANSWERS[buttons.value] ?? [OK];
  const [glyph, colour] = SYMBOLS.get(icon) ?? [];
  const left = MARGIN + (glyph ? SYMBOL_SIZE + MARGIN : 0);
  const { Width, Height } = textSize(text, Control.DefaultFont, WIDEST_TEXT);
  const width = Math.max(
    left + Width + 2 * MARGIN,
    answers.length * BUTTON_STEP + 2 * MARGIN,
    textSize(caption, Control.DefaultFont, WIDEST_TEXT).Width + TITLE_ROOM,
  );
  const height = Math.max(SYMBOL_SIZE, Math.min(Height + 4, TALLEST_TEXT));
  asDialog(form, caption, width, MARGIN + height + BUTTON_ROW);
  stateOf(form).isAlert = true;

  if (glyph && colour)
    put(form, new Label(), [MARGIN, MARGIN, SYMBOL_SIZE, SYMBOL_SIZE], {
      Text: glyph,
      TextAlign: ContentAlignment.MiddleCenter,
      Font: new Font("Arial", 20, FontStyle.Bold),
      ForeColor: Color.FromName(colour),
      AccessibleName: icon.ToString(),
    });
  const textBounds: Box = [left, MARGIN, width - left - MARGIN, height];
  if (Height > TALLEST_TEXT) put(form, new TextBox(), textBounds, { Multiline: true, ReadOnly: true, Text: text });
  else put(form, new Label(), textBounds, { UseMnemonic: false, TextAlign: ContentAlignment.MiddleLeft, Text: text });

  const row = putButtons(
    form,
    answers.map((answer) => [(answer === OK || answer === Cancel ? "" : "&") + answer.ToString(), answer]),
  );
  form.ActiveControl = form.AcceptButton = row[defaultIndex] ?? row[0] ?? null;
  // Only a box with an obvious way out can be dismissed.
  form.CancelButton = row.find((button) => button.DialogResult === Cancel || row.length === 1) ?? null;
  form.ControlBox = form.CancelButton !== null;
  try {
    const answer = form.ShowDialog();
    return answers.includes(answer) ? answer : (answers.at(-1) ?? OK);
  } finally {
    form.Dispose();
  }
}

export function showExceptionIn(form: Form, error: unknown): void {
  const exception = asException(error);
  const title = exception === error ? `${exception.GetType().Name}: ${exception.Message}` : exception.Message;
  const text = `${title}\n\nThe program will go on.`;
  showMessageIn(form, text, "Unhandled exception", MessageBoxButtons.OK, MessageBoxIcon.Error, 0);
}
