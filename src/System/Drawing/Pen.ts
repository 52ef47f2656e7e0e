import { ArgumentException } from "../ArgumentException.js";
import { checkEnum } from "../Enum.js";
import { ICloneable } from "../ICloneable.js";
import { checkNotNull } from "../internal/runtime/guards.js";
import { fullName, inspect } from "../internal/runtime/symbols.js";
import type { Brush } from "./Brush.js";
import { checkColor, Color } from "./Color.js";
import { DashStyle } from "./Drawing2D/DashStyle.js";
import { LineCap } from "./Drawing2D/LineCap.js";
import { LineJoin } from "./Drawing2D/LineJoin.js";
import { DrawingResource } from "./DrawingResource.js";
import { float } from "./internal/geometry/numbers.js";
import { checkChangeable, usable } from "./internal/rendering/lifetime.js";
import { implement } from "../internal/types/declarations.js";
import { SolidBrush } from "./SolidBrush.js";

const DASH_PATTERNS = new Map([
  [DashStyle.Dash, [3, 1]],
  [DashStyle.Dot, [1, 1]],
  [DashStyle.DashDot, [3, 1, 1, 1]],
  [DashStyle.DashDotDot, [3, 1, 1, 1, 1, 1]],
]);

interface Settings {
  color: Color;
  width: number;
  dashStyle: DashStyle;
  dashPattern: readonly number[];
  startCap: LineCap;
  endCap: LineCap;
  lineJoin: LineJoin;
}

/** Draws lines and outlines. */
export class Pen extends DrawingResource {
  static override [fullName] = "System.Drawing.Pen";

  static {
    implement(this, ICloneable);
  }

  #settings: Settings;

  /** A solid pen of a colour, or of a SolidBrush's. */
  constructor(color: Color | Brush, width = 1) {
    super();
    this.#settings = {
      color: color instanceof Color ? color : usable(color, SolidBrush, "brush").Color,
      width: float(width, "width"),
      dashStyle: DashStyle.Solid,
      dashPattern: [],
      startCap: LineCap.Flat,
      endCap: LineCap.Flat,
      lineJoin: LineJoin.Miter,
    };
  }

  /** The colour. */
  get Color(): Color {
    return this.#settings.color;
  }

  set Color(value: Color) {
    this.#change({ color: checkColor(value, "value") });
  }

  /** A new brush of the pen's colour. */
  get Brush(): Brush {
    return new SolidBrush(this.Color);
  }

  set Brush(value: Brush) {
    this.Color = usable(value, SolidBrush, "value").Color;
  }

  /** The width in world units, so 1 is a millimetre under `GraphicsUnit.Millimeter`. A width of 0 is one pixel. */
  get Width(): number {
    return this.#settings.width;
  }

  set Width(value: number) {
    this.#change({ width: float(value, "value") });
  }

  /** The pattern of the line. */
  get DashStyle(): DashStyle {
    return this.#settings.dashStyle;
  }

  set DashStyle(value: DashStyle) {
    checkEnum(value, DashStyle, "value");
    const dashPattern = value === DashStyle.Custom ? this.DashPattern : (DASH_PATTERNS.get(value) ?? []);
    this.#change({ dashStyle: value, dashPattern });
  }

  /** The lengths of dashes and gaps in turn, in pen widths. Setting it makes the style `Custom`. You get a copy. */
  get DashPattern(): number[] {
    return [...this.#settings.dashPattern];
  }

  set DashPattern(value: number[]) {
    checkNotNull(value, "value");
    if (value.length === 0 || !value.every((length) => length > 0 && length < Infinity)) {
      throw new ArgumentException(
        `The dash pattern is [${value.join(", ")}], but must be one or more positive lengths.`,
        "value",
      );
    }
    this.#change({ dashStyle: DashStyle.Custom, dashPattern: [...value] });
  }

  /** The shape of the start of a line. */
  get StartCap(): LineCap {
    return this.#settings.startCap;
  }

  set StartCap(value: LineCap) {
    checkEnum(value, LineCap, "value");
    this.#change({ startCap: value });
  }

  /** The shape of the end of a line. */
  get EndCap(): LineCap {
    return this.#settings.endCap;
  }

  set EndCap(value: LineCap) {
    checkEnum(value, LineCap, "value");
    this.#change({ endCap: value });
  }

  /** The shape of corners. */
  get LineJoin(): LineJoin {
    return this.#settings.lineJoin;
  }

  set LineJoin(value: LineJoin) {
    checkEnum(value, LineJoin, "value");
    this.#change({ lineJoin: value });
  }

  /** A copy that can be changed. */
  Clone(): Pen {
    const copy = new Pen(this.Color);
    copy.#settings = this.#settings;
    return copy;
  }

  [inspect](): string {
    return `Pen ${this.Color.ToString()}, width ${this.Width}`;
  }

  #change(changes: Partial<Settings>): void {
    checkChangeable(this);
    this.#settings = { ...this.#settings, ...changes };
  }
}
