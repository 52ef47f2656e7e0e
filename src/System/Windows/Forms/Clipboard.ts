import { Image } from "../../Drawing/Image.js";
import { usable } from "../../Drawing/internal/rendering/lifetime.js";
import { ArgumentNullException } from "../../internal/exceptions/base.js";
import { checkString } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { DataFormats } from "./DataFormats.js";
import { DataObject } from "./DataObject.js";
import type { IDataObject } from "./IDataObject.js";
import { clipboard, copyText } from "./internal/desktop/clipboard.js";

/** What the program last put there, with the text that it had. Other text on the clipboard means that it has gone. */
let held: { readonly data: IDataObject; readonly text: string } | null = null;

/**
 * The clipboard. Text that the program puts there goes to the system's too. A browser hands over the system's only when
 * the user presses Ctrl+V, so until then the program sees what was last copied or pasted in its own windows. Other data
 * stays within the program.
 */
export abstract class Clipboard {
  static [fullName] = "System.Windows.Forms.Clipboard";

  /** Empties it. */
  static Clear(): void {
    Clipboard.SetDataObject(new DataObject());
  }

  /** Whether it holds text. */
  static ContainsText(): boolean {
    return clipboard.text !== "";
  }

  /** The text, or an empty one. */
  static GetText(): string {
    return clipboard.text;
  }

  /**
   * Puts a text there.
   * @throws {@link ArgumentNullException} when it is null or empty.
   */
  static SetText(text: string): void {
    if (!text) throw new ArgumentNullException("text", "Cannot put an empty text on the clipboard: use Clear.");
    checkString(text, "text");
    Clipboard.SetDataObject(text);
  }

  /** Whether it holds an image. */
  static ContainsImage(): boolean {
    return Clipboard.GetImage() !== null;
  }

  /** The image, or null. */
  static GetImage(): Image | null {
    return Clipboard.GetDataObject().GetData(DataFormats.Bitmap) as Image | null;
  }

  /** Puts a copy of an image there. */
  static SetImage(image: Image): void {
    Clipboard.SetDataObject(usable(image, Image, "image").Clone());
  }

  /** What it holds. */
  static GetDataObject(): IDataObject {
    return held?.text === clipboard.text
      ? held.data
      : clipboard.text === ""
        ? new DataObject()
        : new DataObject(clipboard.text);
  }

  /** Puts a DataObject there, or any other value. Whether it is to outlast the program makes no difference. */
  static SetDataObject(data: unknown, _copy?: boolean): void {
    const wrapped = data instanceof DataObject ? data : new DataObject(data);
    held = { data: wrapped, text: wrapped.GetText() };
    copyText(held.text);
  }
}
