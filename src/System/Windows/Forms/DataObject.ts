import { Image } from "../../Drawing/Image.js";
import { textOf } from "../../internal/composite-format/text-of.js";
import { checkNotNull, checkString } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { implement } from "../../internal/types/declarations.js";
import { Object as SystemObject } from "../../Object.js";
import type { Type } from "../../Type.js";
import { DataFormats } from "./DataFormats.js";
import { IDataObject } from "./IDataObject.js";

const TEXT_FORMATS = [DataFormats.StringFormat, DataFormats.UnicodeText, DataFormats.Text];

const nameOfFormat = (format: string | Type): string => (typeof format === "string" ? format : format.ToString());

/** Data in one or more formats, for the clipboard. */
export class DataObject extends SystemObject implements IDataObject {
  static override [fullName] = "System.Windows.Forms.DataObject";

  static {
    implement(this, IDataObject);
  }

  readonly #data = new Map<string, unknown>();

  /** An empty object, or one with data in the format of its own type. */
  constructor(data?: unknown);
  /** An object with data in a format. */
  constructor(format: string, data: unknown);
  constructor(...args: unknown[]) {
    super();
    if (args.length > 0) this.#store(args);
  }

  /** The data in a format, or null. Unless `autoConvert` is false, the formats of text stand for each other. */
  GetData(format: string | Type, autoConvert = true): unknown {
    const name = nameOfFormat(format);
    const names = autoConvert && TEXT_FORMATS.includes(name) ? [name, ...TEXT_FORMATS] : [name];
    return this.#data.get(names.find((each) => this.#data.has(each)) ?? name) ?? null;
  }

  /** Whether there is data in a format. */
  GetDataPresent(format: string | Type, autoConvert = true): boolean {
    return this.GetData(format, autoConvert) !== null;
  }

  /** The names of the formats. */
  GetFormats(autoConvert = true): string[] {
    return [...new Set([...(autoConvert && this.ContainsText() ? TEXT_FORMATS : []), ...this.#data.keys()])];
  }

  /** Stores data in the format of its own type. */
  SetData(data: unknown): void;
  /** Stores data in a format. */
  SetData(format: string | Type, data: unknown): void;
  /** The same, with a choice about conversion, which has no effect. */
  SetData(format: string, autoConvert: boolean, data: unknown): void;
  SetData(...args: unknown[]): void {
    this.#store(args);
  }

  /** Whether it holds text. */
  ContainsText(): boolean {
    return this.GetDataPresent(DataFormats.Text);
  }

  /** The text, or an empty one. */
  GetText(): string {
    return textOf(this.GetData(DataFormats.Text));
  }

  /** Stores a text. */
  SetText(textData: string): void {
    checkString(textData, "textData");
    this.SetData(DataFormats.UnicodeText, textData);
  }

  #store(args: readonly unknown[]): void {
    const data = args.at(-1);
    checkNotNull(data, "data");
    const ownFormat =
      data instanceof Image
        ? DataFormats.Bitmap
        : data instanceof SystemObject
          ? data.GetType().ToString()
          : DataFormats.StringFormat;
    this.#data.set(args.length > 1 ? nameOfFormat(args[0] as string | Type) : ownFormat, data);
  }
}
