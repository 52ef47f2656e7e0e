// The entries of a resource file, and the objects that they stand for.
import { box } from "../../../language/box.js";
import { Char } from "../../Char.js";
import { Color } from "../../Drawing/Color.js";
import { ContentAlignment } from "../../Drawing/ContentAlignment.js";
import { Font } from "../../Drawing/Font.js";
import { FontStyle } from "../../Drawing/FontStyle.js";
import { GraphicsUnit } from "../../Drawing/GraphicsUnit.js";
import { Icon } from "../../Drawing/Icon.js";
import { Bitmap } from "../../Drawing/Image.js";
import { Point } from "../../Drawing/Point.js";
import { PointF } from "../../Drawing/PointF.js";
import { Rectangle } from "../../Drawing/Rectangle.js";
import { Size } from "../../Drawing/Size.js";
import { SizeF } from "../../Drawing/SizeF.js";
import { Enum } from "../../Enum.js";
import { File } from "../../IO/File.js";
import { MemoryStream } from "../../IO/MemoryStream.js";
import { Path } from "../../IO/Path.js";
import { NotSupportedException } from "../../NotSupportedException.js";
import { Single } from "../../Single.js";
import { AnchorStyles } from "../../Windows/Forms/AnchorStyles.js";
import { AutoSizeMode } from "../../Windows/Forms/AutoSizeMode.js";
import { DockStyle } from "../../Windows/Forms/DockStyle.js";
import { FlatStyle } from "../../Windows/Forms/FlatStyle.js";
import { FormStartPosition } from "../../Windows/Forms/FormStartPosition.js";
import { HorizontalAlignment } from "../../Windows/Forms/HorizontalAlignment.js";
import { ImageLayout } from "../../Windows/Forms/ImageLayout.js";
import { ImageListStreamer } from "../../Windows/Forms/ImageListStreamer.js";
import { ImeMode } from "../../Windows/Forms/ImeMode.js";
import { Keys } from "../../Windows/Forms/Keys.js";
import { Orientation } from "../../Windows/Forms/Orientation.js";
import { Padding } from "../../Windows/Forms/Padding.js";
import { PictureBoxSizeMode } from "../../Windows/Forms/PictureBoxSizeMode.js";
import { RightToLeft } from "../../Windows/Forms/RightToLeft.js";
import { ScrollBars } from "../../Windows/Forms/ScrollBars.js";
import { Shortcut } from "../../Windows/Forms/Shortcut.js";
import { TabAlignment } from "../../Windows/Forms/TabAlignment.js";

/** A text, null, a value as the designer writes it, or files, whose paths start from the folder `resources`. */
export type ResourceEntry =
  | string
  | null
  | { readonly type: string; readonly text: string }
  | { readonly type: string; readonly files: readonly string[] };

const ENUMS = {
  AutoSizeMode,
  ContentAlignment,
  DockStyle,
  FlatStyle,
  FormStartPosition,
  HorizontalAlignment,
  ImageLayout,
  ImeMode,
  Orientation,
  PictureBoxSizeMode,
  RightToLeft,
  ScrollBars,
  TabAlignment,
};
const FLAGS = { AnchorStyles, Keys, Shortcut };
const STRUCTS = { Point, PointF, Size, SizeF, Rectangle, Padding };
const FONT_UNITS: Partial<Record<string, GraphicsUnit>> = {
  px: GraphicsUnit.Pixel,
  in: GraphicsUnit.Inch,
  mm: GraphicsUnit.Millimeter,
};

const among = <T>(table: Record<string, T>, name: string): T | undefined =>
  Object.hasOwn(table, name) ? table[name] : undefined;

/** The object, as `GetObject` returns it. */
export function valueOfEntry(entry: ResourceEntry, folder: string): unknown {
  if (entry === null || typeof entry === "string") return entry;
  const name = entry.type.slice(entry.type.lastIndexOf(".") + 1);
  const value =
    "text" in entry
      ? parsed(name, entry.text)
      : loaded(
          name,
          entry.files.map((file) => Path.Combine(folder, file)),
        );
  if (value === undefined) throw new NotSupportedException(`Cannot read a resource of the type ${entry.type}.`);
  return value;
}

function loaded(type: string, paths: readonly string[]): unknown {
  const [path = ""] = paths;
  if (type === "ImageListStreamer") return new ImageListStreamer(paths.map((each) => new Bitmap(each)));
  if (type === "Bitmap") return new Bitmap(path);
  if (type === "Icon") return new Icon(path);
  return type === "MemoryStream" ? new MemoryStream(File.ReadAllBytes(path)) : File.ReadAllBytes(path);
}

function parsed(type: string, text: string): unknown {
  const numbers = text.split(",").map(Number) as [number, number, number, number];
  const [enumType, flags, Struct] = [
    among<{ prototype: Enum }>(ENUMS, type),
    among<Record<string, string | number>>(FLAGS, type),
    among<new (...parts: typeof numbers) => object>(STRUCTS, type),
  ];
  if (enumType) return Enum.Parse(enumType, text);
  if (flags) return box(Enum.Parse(flags, text.replace(/\bCtrl\b/, "Control").replaceAll("+", ",")), flags);
  if (Struct) return new Struct(...numbers);
  if (type === "Boolean") return text.trim().toLowerCase() === "true";
  if (type === "Int32" || type === "Double") return numbers[0];
  if (type === "Single") return box(numbers[0], Single);
  if (type === "Char") return box(text || "\0", Char);
  if (type === "Color")
    return text === "" ? Color.Empty : Number.isNaN(numbers[0]) ? Color.FromName(text) : Color.FromArgb(...numbers);
  return type === "Font" ? fontOf(text) : undefined;
}

/** Reads `Arial, 9.75pt, style=Bold, Italic`. */
function fontOf(text: string): Font {
  const [, family = "", size = "8.25", unit = "", style = "Regular"] =
    /^([^,]*)(?:, *([\d.]+)(\w*))?(?:, *style=(.*))?/.exec(text) ?? [];
  return new Font(family, Number(size), Enum.Parse(FontStyle, style), FONT_UNITS[unit] ?? GraphicsUnit.Point);
}
