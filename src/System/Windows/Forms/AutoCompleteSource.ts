import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** Where completions come from. */
export class AutoCompleteSource extends Enum<"AutoCompleteSource"> {
  static override [fullName] = "System.Windows.Forms.AutoCompleteSource";

  /** The source "file system". */
  static readonly FileSystem = new AutoCompleteSource(1);
  /** The source "history list". */
  static readonly HistoryList = new AutoCompleteSource(2);
  /** The source "recently used list". */
  static readonly RecentlyUsedList = new AutoCompleteSource(4);
  /** The source "all url". */
  static readonly AllUrl = new AutoCompleteSource(6);
  /** The source "all system sources". */
  static readonly AllSystemSources = new AutoCompleteSource(7);
  /** The source "file system directories". */
  static readonly FileSystemDirectories = new AutoCompleteSource(32);
  /** The source "custom source". */
  static readonly CustomSource = new AutoCompleteSource(64);
  /** The source "none". */
  static readonly None = new AutoCompleteSource(128);
  /** The source "list items". */
  static readonly ListItems = new AutoCompleteSource(256);
}
