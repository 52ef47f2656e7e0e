import { ArgumentException } from "../ArgumentException.js";
import { hashString } from "../internal/runtime/hashing.js";
import { checkString } from "../internal/runtime/guards.js";
import { fullName, inspect } from "../internal/runtime/symbols.js";
import { DrawingResource } from "./DrawingResource.js";
import { skia } from "./internal/rendering/canvas.js";

/** A typeface. One that is not installed is drawn in a similar one, and keeps its name. */
export class FontFamily extends DrawingResource {
  static override [fullName] = "System.Drawing.FontFamily";

  /** The name. */
  readonly Name: string;

  /** The family of that name. */
  constructor(name: string) {
    super();
    checkString(name, "name");
    ArgumentException.ThrowIfNullOrWhiteSpace(name, "name");
    this.Name = name;
  }

  /** The default family of forms, Microsoft Sans Serif. */
  static get GenericSansSerif(): FontFamily {
    return new FontFamily("Microsoft Sans Serif");
  }

  /** Times New Roman. */
  static get GenericSerif(): FontFamily {
    return new FontFamily("Times New Roman");
  }

  /** Courier New. */
  static get GenericMonospace(): FontFamily {
    return new FontFamily("Courier New");
  }

  /** The families installed on this machine, in order of name. It needs the package @napi-rs/canvas. */
  static get Families(): FontFamily[] {
    const names = skia().GlobalFonts.families.map(({ family }) => family);
    return names.sort().map((name) => new FontFamily(name));
  }

  /** Whether `obj` is a family of the same name. */
  override Equals(obj: unknown): boolean {
    return obj instanceof FontFamily && obj.Name === this.Name;
  }

  /** A hash code of the name. */
  override GetHashCode(): number {
    return hashString(this.Name);
  }

  /** Such as `[FontFamily: Name=Arial]`. */
  override ToString(): string {
    return `[FontFamily: Name=${this.Name}]`;
  }

  [inspect](): string {
    return this.ToString();
  }
}
