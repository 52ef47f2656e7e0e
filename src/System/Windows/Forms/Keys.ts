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
  /** The key "l button". */
  LButton = 1,
  /** The key "r button". */
  RButton = 2,
  /** The key "cancel". */
  Cancel = 3,
  /** The key "m button". */
  MButton = 4,
  /** The key "x button 1". */
  XButton1 = 5,
  /** The key "x button 2". */
  XButton2 = 6,
  /** The key "line feed". */
  LineFeed = 10,
  /** The key "clear". */
  Clear = 12,
  /** The key "capital". */
  Capital = 20,
  /** The key "kana mode". */
  KanaMode = 21,
  /** The key "hanguel mode". */
  HanguelMode = 21,
  /** The key "hangul mode". */
  HangulMode = 21,
  /** The key "junja mode". */
  JunjaMode = 23,
  /** The key "final mode". */
  FinalMode = 24,
  /** The key "kanji mode". */
  KanjiMode = 25,
  /** The key "hanja mode". */
  HanjaMode = 25,
  /** The key "ime convert". */
  IMEConvert = 28,
  /** The key "ime nonconvert". */
  IMENonconvert = 29,
  /** The key "ime aceept". */
  IMEAceept = 30,
  /** The key "ime mode change". */
  IMEModeChange = 31,
  /** The key "select". */
  Select = 41,
  /** The key "print". */
  Print = 42,
  /** The key "execute". */
  Execute = 43,
  /** The key "print screen". */
  PrintScreen = 44,
  /** The key "snapshot". */
  Snapshot = 44,
  /** The key "help". */
  Help = 47,
  /** The key "l win". */
  LWin = 91,
  /** The key "r win". */
  RWin = 92,
  /** The key "apps". */
  Apps = 93,
  /** The key "separator". */
  Separator = 108,
  /** The key "f 13". */
  F13 = 124,
  /** The key "f 14". */
  F14 = 125,
  /** The key "f 15". */
  F15 = 126,
  /** The key "f 16". */
  F16 = 127,
  /** The key "f 17". */
  F17 = 128,
  /** The key "f 18". */
  F18 = 129,
  /** The key "f 19". */
  F19 = 130,
  /** The key "f 20". */
  F20 = 131,
  /** The key "f 21". */
  F21 = 132,
  /** The key "f 22". */
  F22 = 133,
  /** The key "f 23". */
  F23 = 134,
  /** The key "f 24". */
  F24 = 135,
  /** The key "num lock". */
  NumLock = 144,
  /** The key "scroll". */
  Scroll = 145,
  /** The key "l shift key". */
  LShiftKey = 160,
  /** The key "r shift key". */
  RShiftKey = 161,
  /** The key "l control key". */
  LControlKey = 162,
  /** The key "r control key". */
  RControlKey = 163,
  /** The key "l menu". */
  LMenu = 164,
  /** The key "r menu". */
  RMenu = 165,
  /** The key "browser back". */
  BrowserBack = 166,
  /** The key "browser forward". */
  BrowserForward = 167,
  /** The key "browser refresh". */
  BrowserRefresh = 168,
  /** The key "browser stop". */
  BrowserStop = 169,
  /** The key "browser search". */
  BrowserSearch = 170,
  /** The key "browser favorites". */
  BrowserFavorites = 171,
  /** The key "browser home". */
  BrowserHome = 172,
  /** The key "volume mute". */
  VolumeMute = 173,
  /** The key "volume down". */
  VolumeDown = 174,
  /** The key "volume up". */
  VolumeUp = 175,
  /** The key "media next track". */
  MediaNextTrack = 176,
  /** The key "media previous track". */
  MediaPreviousTrack = 177,
  /** The key "media stop". */
  MediaStop = 178,
  /** The key "media play pause". */
  MediaPlayPause = 179,
  /** The key "launch mail". */
  LaunchMail = 180,
  /** The key "select media". */
  SelectMedia = 181,
  /** The key "launch application 1". */
  LaunchApplication1 = 182,
  /** The key "launch application 2". */
  LaunchApplication2 = 183,
  /** The key "oem semicolon". */
  OemSemicolon = 186,
  /** The key "oem question". */
  OemQuestion = 191,
  /** The key "oemtilde". */
  Oemtilde = 192,
  /** The key "oem open brackets". */
  OemOpenBrackets = 219,
  /** The key "oem pipe". */
  OemPipe = 220,
  /** The key "oem close brackets". */
  OemCloseBrackets = 221,
  /** The key "oem quotes". */
  OemQuotes = 222,
  /** The key "oem 8". */
  Oem8 = 223,
  /** The key "oem backslash". */
  OemBackslash = 226,
  /** The key "process key". */
  ProcessKey = 229,
  /** The key "attn". */
  Attn = 246,
  /** The key "crsel". */
  Crsel = 247,
  /** The key "exsel". */
  Exsel = 248,
  /** The key "erase eof". */
  EraseEof = 249,
  /** The key "play". */
  Play = 250,
  /** The key "zoom". */
  Zoom = 251,
  /** The key "no name". */
  NoName = 252,
  /** The key "pa 1". */
  Pa1 = 253,
  /** The key "oem clear". */
  OemClear = 254,
  /** The key "ime accept". */
  IMEAccept = 30,
  /** The key "oem 1". */
  Oem1 = 186,
  /** The key "oem 102". */
  Oem102 = 226,
  /** The key "oem 2". */
  Oem2 = 191,
  /** The key "oem 3". */
  Oem3 = 192,
  /** The key "oem 4". */
  Oem4 = 219,
  /** The key "oem 5". */
  Oem5 = 220,
  /** The key "oem 6". */
  Oem6 = 221,
  /** The key "oem 7". */
  Oem7 = 222,
  /** The key "packet". */
  Packet = 231,
  /** The key "sleep". */
  Sleep = 95,
}

nameFlags(Keys, "System.Windows.Forms.Keys");
