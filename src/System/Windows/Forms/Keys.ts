import { nameFlags } from "../../internal/types/declarations.js";

/** A key, by its Windows key code, combined with modifiers by `|`. */
export enum Keys {
  /** No key. */
  None = 0,
  /** Backspace. */
  Back = 8,
  /** Tab. */
  Tab = 9,
  /** Enter. */
  Enter = 13,
  /** The same as `Enter`. */
  Return = 13,
  /** The Shift key itself. */
  ShiftKey = 16,
  /** The Ctrl key itself. */
  ControlKey = 17,
  /** The Alt key itself. */
  Menu = 18,
  /** Pause. */
  Pause = 19,
  /** Caps Lock. */
  CapsLock = 20,
  /** Escape. */
  Escape = 27,
  /** The space bar. */
  Space = 32,
  /** Page Up. */
  PageUp = 33,
  /** The same as `PageUp`. */
  Prior = 33,
  /** Page Down. */
  PageDown = 34,
  /** The same as `PageDown`. */
  Next = 34,
  /** End. */
  End = 35,
  /** Home. */
  Home = 36,
  /** The left arrow. */
  Left = 37,
  /** The up arrow. */
  Up = 38,
  /** The right arrow. */
  Right = 39,
  /** The down arrow. */
  Down = 40,
  /** Insert. */
  Insert = 45,
  /** Delete. */
  Delete = 46,
  /** 0 on the top row. */
  D0 = 48,
  /** 1 on the top row. */
  D1 = 49,
  /** 2 on the top row. */
  D2 = 50,
  /** 3 on the top row. */
  D3 = 51,
  /** 4 on the top row. */
  D4 = 52,
  /** 5 on the top row. */
  D5 = 53,
  /** 6 on the top row. */
  D6 = 54,
  /** 7 on the top row. */
  D7 = 55,
  /** 8 on the top row. */
  D8 = 56,
  /** 9 on the top row. */
  D9 = 57,
  /** A. */
  A = 65,
  /** B. */
  B = 66,
  /** C. */
  C = 67,
  /** D. */
  D = 68,
  /** E. */
  E = 69,
  /** F. */
  F = 70,
  /** G. */
  G = 71,
  /** H. */
  H = 72,
  /** I. */
  I = 73,
  /** J. */
  J = 74,
  /** K. */
  K = 75,
  /** L. */
  L = 76,
  /** M. */
  M = 77,
  /** N. */
  N = 78,
  /** O. */
  O = 79,
  /** P. */
  P = 80,
  /** Q. */
  Q = 81,
  /** R. */
  R = 82,
  /** S. */
  S = 83,
  /** T. */
  T = 84,
  /** U. */
  U = 85,
  /** V. */
  V = 86,
  /** W. */
  W = 87,
  /** X. */
  X = 88,
  /** Y. */
  Y = 89,
  /** Z. */
  Z = 90,
  /** 0 on the number pad. */
  NumPad0 = 96,
  /** 1 on the number pad. */
  NumPad1 = 97,
  /** 2 on the number pad. */
  NumPad2 = 98,
  /** 3 on the number pad. */
  NumPad3 = 99,
  /** 4 on the number pad. */
  NumPad4 = 100,
  /** 5 on the number pad. */
  NumPad5 = 101,
  /** 6 on the number pad. */
  NumPad6 = 102,
  /** 7 on the number pad. */
  NumPad7 = 103,
  /** 8 on the number pad. */
  NumPad8 = 104,
  /** 9 on the number pad. */
  NumPad9 = 105,
  /** The asterisk on the number pad. */
  Multiply = 106,
  /** Plus on the number pad. */
  Add = 107,
  /** Minus on the number pad. */
  Subtract = 109,
  /** The point on the number pad. */
  Decimal = 110,
  /** The slash on the number pad. */
  Divide = 111,
  /** F1. */
  F1 = 112,
  /** F2. */
  F2 = 113,
  /** F3. */
  F3 = 114,
  /** F4. */
  F4 = 115,
  /** F5. */
  F5 = 116,
  /** F6. */
  F6 = 117,
  /** F7. */
  F7 = 118,
  /** F8. */
  F8 = 119,
  /** F9. */
  F9 = 120,
  /** F10. */
  F10 = 121,
  /** F11. */
  F11 = 122,
  /** F12. */
  F12 = 123,
  /** Plus on the main keyboard. */
  Oemplus = 187,
  /** The comma. */
  Oemcomma = 188,
  /** Minus on the main keyboard. */
  OemMinus = 189,
  /** The full stop. */
  OemPeriod = 190,
  /** The mask for the key alone. */
  KeyCode = 0xffff,
  /** With Shift held. */
  Shift = 0x10000,
  /** With Ctrl held. */
  Control = 0x20000,
  /** With Alt held. */
  Alt = 0x40000,
  /** The mask for the modifiers alone. */
  Modifiers = -65536,
}

nameFlags(Keys, "System.Windows.Forms.Keys");
