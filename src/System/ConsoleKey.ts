import { Enum } from "./Enum.js";
import { fullName } from "./internal/runtime/symbols.js";

/** The keys that `Console.ReadKey` tells apart. */
export class ConsoleKey extends Enum<"ConsoleKey"> {
  static override [fullName] = "System.ConsoleKey";

  /** A character that has no key of its own. */
  static readonly None = new ConsoleKey(0);
  /** The Backspace key. */
  static readonly Backspace = new ConsoleKey(8);
  /** The Tab key. */
  static readonly Tab = new ConsoleKey(9);
  /** The Clear key. */
  static readonly Clear = new ConsoleKey(12);
  /** The Enter key. */
  static readonly Enter = new ConsoleKey(13);
  /** The Pause key. */
  static readonly Pause = new ConsoleKey(19);
  /** The Escape key. */
  static readonly Escape = new ConsoleKey(27);
  /** The Spacebar key. */
  static readonly Spacebar = new ConsoleKey(32);
  /** The Page Up key. */
  static readonly PageUp = new ConsoleKey(33);
  /** The Page Down key. */
  static readonly PageDown = new ConsoleKey(34);
  /** The End key. */
  static readonly End = new ConsoleKey(35);
  /** The Home key. */
  static readonly Home = new ConsoleKey(36);
  /** The Left Arrow key. */
  static readonly LeftArrow = new ConsoleKey(37);
  /** The Up Arrow key. */
  static readonly UpArrow = new ConsoleKey(38);
  /** The Right Arrow key. */
  static readonly RightArrow = new ConsoleKey(39);
  /** The Down Arrow key. */
  static readonly DownArrow = new ConsoleKey(40);
  /** The Select key. */
  static readonly Select = new ConsoleKey(41);
  /** The Print key. */
  static readonly Print = new ConsoleKey(42);
  /** The Execute key. */
  static readonly Execute = new ConsoleKey(43);
  /** The Print Screen key. */
  static readonly PrintScreen = new ConsoleKey(44);
  /** The Insert key. */
  static readonly Insert = new ConsoleKey(45);
  /** The Delete key. */
  static readonly Delete = new ConsoleKey(46);
  /** The Help key. */
  static readonly Help = new ConsoleKey(47);
  /** The 0 key. */
  static readonly D0 = new ConsoleKey(48);
  /** The 1 key. */
  static readonly D1 = new ConsoleKey(49);
  /** The 2 key. */
  static readonly D2 = new ConsoleKey(50);
  /** The 3 key. */
  static readonly D3 = new ConsoleKey(51);
  /** The 4 key. */
  static readonly D4 = new ConsoleKey(52);
  /** The 5 key. */
  static readonly D5 = new ConsoleKey(53);
  /** The 6 key. */
  static readonly D6 = new ConsoleKey(54);
  /** The 7 key. */
  static readonly D7 = new ConsoleKey(55);
  /** The 8 key. */
  static readonly D8 = new ConsoleKey(56);
  /** The 9 key. */
  static readonly D9 = new ConsoleKey(57);
  /** The A key. */
  static readonly A = new ConsoleKey(65);
  /** The B key. */
  static readonly B = new ConsoleKey(66);
  /** The C key. */
  static readonly C = new ConsoleKey(67);
  /** The D key. */
  static readonly D = new ConsoleKey(68);
  /** The E key. */
  static readonly E = new ConsoleKey(69);
  /** The F key. */
  static readonly F = new ConsoleKey(70);
  /** The G key. */
  static readonly G = new ConsoleKey(71);
  /** The H key. */
  static readonly H = new ConsoleKey(72);
  /** The I key. */
  static readonly I = new ConsoleKey(73);
  /** The J key. */
  static readonly J = new ConsoleKey(74);
  /** The K key. */
  static readonly K = new ConsoleKey(75);
  /** The L key. */
  static readonly L = new ConsoleKey(76);
  /** The M key. */
  static readonly M = new ConsoleKey(77);
  /** The N key. */
  static readonly N = new ConsoleKey(78);
  /** The O key. */
  static readonly O = new ConsoleKey(79);
  /** The P key. */
  static readonly P = new ConsoleKey(80);
  /** The Q key. */
  static readonly Q = new ConsoleKey(81);
  /** The R key. */
  static readonly R = new ConsoleKey(82);
  /** The S key. */
  static readonly S = new ConsoleKey(83);
  /** The T key. */
  static readonly T = new ConsoleKey(84);
  /** The U key. */
  static readonly U = new ConsoleKey(85);
  /** The V key. */
  static readonly V = new ConsoleKey(86);
  /** The W key. */
  static readonly W = new ConsoleKey(87);
  /** The X key. */
  static readonly X = new ConsoleKey(88);
  /** The Y key. */
  static readonly Y = new ConsoleKey(89);
  /** The Z key. */
  static readonly Z = new ConsoleKey(90);
  /** The Left Windows key. */
  static readonly LeftWindows = new ConsoleKey(91);
  /** The Right Windows key. */
  static readonly RightWindows = new ConsoleKey(92);
  /** The Applications key. */
  static readonly Applications = new ConsoleKey(93);
  /** The Sleep key. */
  static readonly Sleep = new ConsoleKey(95);
  /** The keypad's 0. */
  static readonly NumPad0 = new ConsoleKey(96);
  /** The keypad's 1. */
  static readonly NumPad1 = new ConsoleKey(97);
  /** The keypad's 2. */
  static readonly NumPad2 = new ConsoleKey(98);
  /** The keypad's 3. */
  static readonly NumPad3 = new ConsoleKey(99);
  /** The keypad's 4. */
  static readonly NumPad4 = new ConsoleKey(100);
  /** The keypad's 5. */
  static readonly NumPad5 = new ConsoleKey(101);
  /** The keypad's 6. */
  static readonly NumPad6 = new ConsoleKey(102);
  /** The keypad's 7. */
  static readonly NumPad7 = new ConsoleKey(103);
  /** The keypad's 8. */
  static readonly NumPad8 = new ConsoleKey(104);
  /** The keypad's 9. */
  static readonly NumPad9 = new ConsoleKey(105);
  /** The Multiply key. */
  static readonly Multiply = new ConsoleKey(106);
  /** The Add key. */
  static readonly Add = new ConsoleKey(107);
  /** The Separator key. */
  static readonly Separator = new ConsoleKey(108);
  /** The Subtract key. */
  static readonly Subtract = new ConsoleKey(109);
  /** The Decimal key. */
  static readonly Decimal = new ConsoleKey(110);
  /** The Divide key. */
  static readonly Divide = new ConsoleKey(111);
  /** The F1 key. */
  static readonly F1 = new ConsoleKey(112);
  /** The F2 key. */
  static readonly F2 = new ConsoleKey(113);
  /** The F3 key. */
  static readonly F3 = new ConsoleKey(114);
  /** The F4 key. */
  static readonly F4 = new ConsoleKey(115);
  /** The F5 key. */
  static readonly F5 = new ConsoleKey(116);
  /** The F6 key. */
  static readonly F6 = new ConsoleKey(117);
  /** The F7 key. */
  static readonly F7 = new ConsoleKey(118);
  /** The F8 key. */
  static readonly F8 = new ConsoleKey(119);
  /** The F9 key. */
  static readonly F9 = new ConsoleKey(120);
  /** The F10 key. */
  static readonly F10 = new ConsoleKey(121);
  /** The F11 key. */
  static readonly F11 = new ConsoleKey(122);
  /** The F12 key. */
  static readonly F12 = new ConsoleKey(123);
  /** The F13 key. */
  static readonly F13 = new ConsoleKey(124);
  /** The F14 key. */
  static readonly F14 = new ConsoleKey(125);
  /** The F15 key. */
  static readonly F15 = new ConsoleKey(126);
  /** The F16 key. */
  static readonly F16 = new ConsoleKey(127);
  /** The F17 key. */
  static readonly F17 = new ConsoleKey(128);
  /** The F18 key. */
  static readonly F18 = new ConsoleKey(129);
  /** The F19 key. */
  static readonly F19 = new ConsoleKey(130);
  /** The F20 key. */
  static readonly F20 = new ConsoleKey(131);
  /** The F21 key. */
  static readonly F21 = new ConsoleKey(132);
  /** The F22 key. */
  static readonly F22 = new ConsoleKey(133);
  /** The F23 key. */
  static readonly F23 = new ConsoleKey(134);
  /** The F24 key. */
  static readonly F24 = new ConsoleKey(135);
  /** The Browser Back key. */
  static readonly BrowserBack = new ConsoleKey(166);
  /** The Browser Forward key. */
  static readonly BrowserForward = new ConsoleKey(167);
  /** The Browser Refresh key. */
  static readonly BrowserRefresh = new ConsoleKey(168);
  /** The Browser Stop key. */
  static readonly BrowserStop = new ConsoleKey(169);
  /** The Browser Search key. */
  static readonly BrowserSearch = new ConsoleKey(170);
  /** The Browser Favorites key. */
  static readonly BrowserFavorites = new ConsoleKey(171);
  /** The Browser Home key. */
  static readonly BrowserHome = new ConsoleKey(172);
  /** The Volume Mute key. */
  static readonly VolumeMute = new ConsoleKey(173);
  /** The Volume Down key. */
  static readonly VolumeDown = new ConsoleKey(174);
  /** The Volume Up key. */
  static readonly VolumeUp = new ConsoleKey(175);
  /** The Media Next key. */
  static readonly MediaNext = new ConsoleKey(176);
  /** The Media Previous key. */
  static readonly MediaPrevious = new ConsoleKey(177);
  /** The Media Stop key. */
  static readonly MediaStop = new ConsoleKey(178);
  /** The Media Play key. */
  static readonly MediaPlay = new ConsoleKey(179);
  /** The Launch Mail key. */
  static readonly LaunchMail = new ConsoleKey(180);
  /** The Launch Media Select key. */
  static readonly LaunchMediaSelect = new ConsoleKey(181);
  /** The Launch App 1 key. */
  static readonly LaunchApp1 = new ConsoleKey(182);
  /** The Launch App 2 key. */
  static readonly LaunchApp2 = new ConsoleKey(183);
  /** A punctuation key that differs between layouts. */
  static readonly Oem1 = new ConsoleKey(186);
  /** The Plus key. */
  static readonly OemPlus = new ConsoleKey(187);
  /** The Comma key. */
  static readonly OemComma = new ConsoleKey(188);
  /** The Minus key. */
  static readonly OemMinus = new ConsoleKey(189);
  /** The Period key. */
  static readonly OemPeriod = new ConsoleKey(190);
  /** A punctuation key that differs between layouts. */
  static readonly Oem2 = new ConsoleKey(191);
  /** A punctuation key that differs between layouts. */
  static readonly Oem3 = new ConsoleKey(192);
  /** A punctuation key that differs between layouts. */
  static readonly Oem4 = new ConsoleKey(219);
  /** A punctuation key that differs between layouts. */
  static readonly Oem5 = new ConsoleKey(220);
  /** A punctuation key that differs between layouts. */
  static readonly Oem6 = new ConsoleKey(221);
  /** A punctuation key that differs between layouts. */
  static readonly Oem7 = new ConsoleKey(222);
  /** A punctuation key that differs between layouts. */
  static readonly Oem8 = new ConsoleKey(223);
  /** A punctuation key that differs between layouts. */
  static readonly Oem102 = new ConsoleKey(226);
  /** The Process key. */
  static readonly Process = new ConsoleKey(229);
  /** The Packet key. */
  static readonly Packet = new ConsoleKey(231);
  /** The Attention key. */
  static readonly Attention = new ConsoleKey(246);
  /** The Cr Sel key. */
  static readonly CrSel = new ConsoleKey(247);
  /** The Ex Sel key. */
  static readonly ExSel = new ConsoleKey(248);
  /** The Erase End Of File key. */
  static readonly EraseEndOfFile = new ConsoleKey(249);
  /** The Play key. */
  static readonly Play = new ConsoleKey(250);
  /** The Zoom key. */
  static readonly Zoom = new ConsoleKey(251);
  /** The No Name key. */
  static readonly NoName = new ConsoleKey(252);
  /** The Pa 1 key. */
  static readonly Pa1 = new ConsoleKey(253);
  /** The Clear key. */
  static readonly OemClear = new ConsoleKey(254);
}
