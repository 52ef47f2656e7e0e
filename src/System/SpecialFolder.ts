import { Enum } from "./Enum.js";
import { fullName } from "./internal/runtime/symbols.js";

/** The folders that `Environment.GetFolderPath` finds. It is `Environment.SpecialFolder` too. */
export class SpecialFolder extends Enum<"SpecialFolder"> {
  static override [fullName] = "System.Environment+SpecialFolder";

  /** The user's desktop. */
  static readonly Desktop = new SpecialFolder(0);
  /** Windows' Programs folder. */
  static readonly Programs = new SpecialFolder(2);
  /** The user's documents. */
  static readonly MyDocuments = new SpecialFolder(5);
  /** The same as MyDocuments. */
  static readonly Personal = new SpecialFolder(5);
  /** Windows' Favorites folder. */
  static readonly Favorites = new SpecialFolder(6);
  /** Windows' Startup folder. */
  static readonly Startup = new SpecialFolder(7);
  /** Windows' Recent folder. */
  static readonly Recent = new SpecialFolder(8);
  /** Windows' Send To folder. */
  static readonly SendTo = new SpecialFolder(9);
  /** Windows' Start Menu folder. */
  static readonly StartMenu = new SpecialFolder(11);
  /** The user's music. */
  static readonly MyMusic = new SpecialFolder(13);
  /** The user's videos. */
  static readonly MyVideos = new SpecialFolder(14);
  /** The user's desktop. */
  static readonly DesktopDirectory = new SpecialFolder(16);
  /** Windows' My Computer folder. */
  static readonly MyComputer = new SpecialFolder(17);
  /** Windows' Network Shortcuts folder. */
  static readonly NetworkShortcuts = new SpecialFolder(19);
  /** The user's fonts. */
  static readonly Fonts = new SpecialFolder(20);
  /** The user's templates. */
  static readonly Templates = new SpecialFolder(21);
  /** Windows' Common Start Menu folder. */
  static readonly CommonStartMenu = new SpecialFolder(22);
  /** Windows' Common Programs folder. */
  static readonly CommonPrograms = new SpecialFolder(23);
  /** Windows' Common Startup folder. */
  static readonly CommonStartup = new SpecialFolder(24);
  /** Windows' Common Desktop Directory folder. */
  static readonly CommonDesktopDirectory = new SpecialFolder(25);
  /** The user's settings, such as `~/.config`. */
  static readonly ApplicationData = new SpecialFolder(26);
  /** Windows' Printer Shortcuts folder. */
  static readonly PrinterShortcuts = new SpecialFolder(27);
  /** The user's data on this machine, such as `~/.local/share`. */
  static readonly LocalApplicationData = new SpecialFolder(28);
  /** Windows' Internet Cache folder. */
  static readonly InternetCache = new SpecialFolder(32);
  /** Windows' Cookies folder. */
  static readonly Cookies = new SpecialFolder(33);
  /** Windows' History folder. */
  static readonly History = new SpecialFolder(34);
  /** The data that all users share. */
  static readonly CommonApplicationData = new SpecialFolder(35);
  /** Windows' Windows folder. */
  static readonly Windows = new SpecialFolder(36);
  /** Windows' System folder. */
  static readonly System = new SpecialFolder(37);
  /** Windows' Program Files folder. */
  static readonly ProgramFiles = new SpecialFolder(38);
  /** The user's pictures. */
  static readonly MyPictures = new SpecialFolder(39);
  /** The user's home. */
  static readonly UserProfile = new SpecialFolder(40);
  /** Windows' System X86 folder. */
  static readonly SystemX86 = new SpecialFolder(41);
  /** Windows' Program Files X86 folder. */
  static readonly ProgramFilesX86 = new SpecialFolder(42);
  /** Windows' Common Program Files folder. */
  static readonly CommonProgramFiles = new SpecialFolder(43);
  /** Windows' Common Program Files X86 folder. */
  static readonly CommonProgramFilesX86 = new SpecialFolder(44);
  /** The templates that all users share. */
  static readonly CommonTemplates = new SpecialFolder(45);
  /** Windows' Common Documents folder. */
  static readonly CommonDocuments = new SpecialFolder(46);
  /** Windows' Common Admin Tools folder. */
  static readonly CommonAdminTools = new SpecialFolder(47);
  /** Windows' Admin Tools folder. */
  static readonly AdminTools = new SpecialFolder(48);
  /** Windows' Common Music folder. */
  static readonly CommonMusic = new SpecialFolder(53);
  /** Windows' Common Pictures folder. */
  static readonly CommonPictures = new SpecialFolder(54);
  /** Windows' Common Videos folder. */
  static readonly CommonVideos = new SpecialFolder(55);
  /** Windows' Resources folder. */
  static readonly Resources = new SpecialFolder(56);
  /** Windows' Localized Resources folder. */
  static readonly LocalizedResources = new SpecialFolder(57);
  /** Windows' Common Oem Links folder. */
  static readonly CommonOemLinks = new SpecialFolder(58);
  /** Windows' CDBurning folder. */
  static readonly CDBurning = new SpecialFolder(59);
}
