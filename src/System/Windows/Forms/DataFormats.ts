import { fullName } from "../../internal/runtime/symbols.js";

/** The names of the formats of a DataObject. */
export abstract class DataFormats {
  static [fullName] = "System.Windows.Forms.DataFormats";

  /** Text. */
  static readonly Text = "Text";
  /** Text. */
  static readonly UnicodeText = "UnicodeText";
  /** Text. */
  static readonly OemText = "OEMText";
  /** Text. */
  static readonly StringFormat = "System.String";
  /** RTF. */
  static readonly Rtf = "Rich Text Format";
  /** HTML. */
  static readonly Html = "HTML Format";
  /** An image. */
  static readonly Bitmap = "Bitmap";
  /** The paths of files. */
  static readonly FileDrop = "FileDrop";
  /** Values with commas between. */
  static readonly CommaSeparatedValue = "Csv";
}
