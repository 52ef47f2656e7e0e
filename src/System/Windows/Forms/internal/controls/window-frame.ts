// The frames of windows have the sizes of classic Windows, which legacy layouts were made for.
import type { Form } from "../../Form.js";
import { FormBorderStyle } from "../../FormBorderStyle.js";
import { FormWindowState } from "../../FormWindowState.js";
import type { WindowCommand } from "../desktop/views.js";

export interface WindowFrame {
  readonly border: number;
  readonly title: number;
  readonly isResizable: boolean;
}

export const MENU_HEIGHT = 20;

const FRAMES = new Map<FormBorderStyle, WindowFrame>([
  [FormBorderStyle.FixedSingle, { border: 3, title: 19, isResizable: false }],
  [FormBorderStyle.Fixed3D, { border: 5, title: 19, isResizable: false }],
  [FormBorderStyle.FixedDialog, { border: 3, title: 19, isResizable: false }],
  [FormBorderStyle.Sizable, { border: 4, title: 19, isResizable: true }],
  [FormBorderStyle.FixedToolWindow, { border: 3, title: 16, isResizable: false }],
  [FormBorderStyle.SizableToolWindow, { border: 4, title: 16, isResizable: true }],
]);

export function frameOf(style: FormBorderStyle): WindowFrame {
  return FRAMES.get(style) ?? { border: 0, title: 0, isResizable: false };
}

/** The buttons of the title bar. */
export function commandsOf({
  ControlBox,
  MinimizeBox,
  MaximizeBox,
  WindowState,
  FormBorderStyle: style,
}: Form): WindowCommand[] {
  if (!ControlBox) return [];
  if (style === FormBorderStyle.FixedToolWindow || style === FormBorderStyle.SizableToolWindow) return ["close"];
  const first: WindowCommand = WindowState === FormWindowState.Minimized ? "restore" : "minimize";
  const second: WindowCommand = WindowState === FormWindowState.Maximized ? "restore" : "maximize";
  return [...(MinimizeBox ? [first] : []), ...(MaximizeBox ? [second] : []), "close"];
}

export function runCommand(form: Form, command: string): void {
  const { Minimized, Maximized, Normal } = FormWindowState;
  if (!commandsOf(form).includes(command as WindowCommand)) return;
  if (command === "close") form.Close();
  else form.WindowState = command === "minimize" ? Minimized : command === "maximize" ? Maximized : Normal;
}
