// The frames of windows have the sizes of classic Windows, which legacy layouts were made for.
import { FormBorderStyle } from "../../FormBorderStyle.js";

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
