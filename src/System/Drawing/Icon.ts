import { ArgumentException } from "../ArgumentException.js";
import { ICloneable } from "../ICloneable.js";
import { describe } from "../internal/runtime/describe.js";
import { checkNotNull } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import { implement } from "../internal/types/declarations.js";
import { MemoryStream } from "../IO/MemoryStream.js";
import type { Stream } from "../IO/Stream.js";
import { DrawingResource } from "./DrawingResource.js";
import { Bitmap } from "./Image.js";
import { bytesOf, typeOfFile, urlOfFile } from "./internal/rendering/image-files.js";
import { dataUrl } from "./internal/rendering/surface.js";
import { Size } from "./Size.js";

const [DIRECTORY_SIZE, ENTRY_SIZE] = [6, 16];
const STANDARD_SIDE = 32;

/** A small picture for a window, from an ICO file. Only `ToBitmap` needs the package @napi-rs/canvas. */
export class Icon extends DrawingResource {
  static override [fullName] = "System.Drawing.Icon";

  static {
    implement(this, ICloneable);
  }

  /** The width in pixels. */
  readonly Width: number;
  /** The height in pixels. */
  readonly Height: number;

  /** The whole file, and one that holds only the chosen picture. */
  readonly #file: Buffer;
  readonly #chosen: Buffer;

  /**
   * Loads a file or a stream, or copies an icon. Of its pictures, the one nearest the size is taken; by default, 32 by 32.
   * @throws {@link ArgumentException} when it is no ICO file.
   */
  constructor(source: string | Stream | Icon, size?: Size);
  /** The same, with a width and a height. */
  constructor(source: string | Stream | Icon, width: number, height: number);
  constructor(source: string | Stream | Icon, size: Size | number = STANDARD_SIDE) {
    super();
    checkNotNull(source, "source");
    this.#file = source instanceof Icon ? source.#file : bytesOf(source);
    const entry = nearestEntry(this.#file, typeof size === "number" ? size : size.Width);
    if (!entry)
      throw new ArgumentException(
        `${typeof source === "string" ? `The file ${describe(source)}` : "The stream"} does not hold an icon.`,
      );
    [this.Width, this.Height] = [entry[0] || 256, entry[1] || 256];
    const start = entry.readUInt32LE(12);
    this.#chosen = Buffer.concat([
      Buffer.of(0, 0, 1, 0, 1, 0),
      entry,
      this.#file.subarray(start, start + entry.readUInt32LE(8)),
    ]);
    this.#chosen.writeUInt32LE(DIRECTORY_SIZE + ENTRY_SIZE, DIRECTORY_SIZE + 12);
  }

  /** The width and the height. */
  get Size(): Size {
    return new Size(this.Width, this.Height);
  }

  /** The picture as an image. */
  ToBitmap(): Bitmap {
    return new Bitmap(new MemoryStream(this.#chosen));
  }

  /** A copy. */
  Clone(): Icon {
    return new Icon(this, this.Size);
  }

  /** Writes the ICO file. */
  Save(outputStream: Stream): void {
    checkNotNull(outputStream, "outputStream");
    outputStream.Write(this.#file, 0, this.#file.length);
  }

  get [dataUrl](): string {
    return urlOfFile(this.#chosen);
  }
}

/** The directory entry of the picture whose width is nearest, and of those the one with the most data. */
function nearestEntry(file: Buffer, width: number): Buffer | undefined {
  const count = typeOfFile(file) === "x-icon" && file.length > DIRECTORY_SIZE ? file.readUInt16LE(4) : 0;
  const miss = (entry: Buffer): number => Math.abs((entry[0] || 256) - width);
  return Array.from({ length: count }, (_, i) => file.subarray(DIRECTORY_SIZE + i * ENTRY_SIZE).subarray(0, ENTRY_SIZE))
    .filter((entry) => entry.length === ENTRY_SIZE && entry.readUInt32LE(12) < file.length)
    .sort((a, b) => miss(a) - miss(b) || b.readUInt32LE(8) - a.readUInt32LE(8))[0];
}
