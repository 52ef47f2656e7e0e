import { checkEnum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { Brush } from "../Brush.js";
import { checkColor, Color } from "../Color.js";
import { ink, type Ink } from "../internal/rendering/gradient.js";
import { Raster } from "../internal/rendering/surface.js";
import { HatchStyle } from "./HatchStyle.js";

const SIDE = 8;

type Pattern = (x: number, y: number) => boolean;

/** Fills with a pattern of 8 by 8 pixels in two colours. */
export class HatchBrush extends Brush {
  static override [fullName] = "System.Drawing.Drawing2D.HatchBrush";

  /** The pattern. */
  readonly HatchStyle: HatchStyle;
  /** The colour of the lines. */
  readonly ForegroundColor: Color;
  /** The colour between them. */
  readonly BackgroundColor: Color;

  #tile: Raster | undefined;

  /** A brush of a pattern, by default on black. */
  constructor(hatchstyle: HatchStyle, foreColor: Color, backColor = Color.Black) {
    super();
    checkEnum(hatchstyle, HatchStyle, "hatchstyle");
    [this.HatchStyle, this.ForegroundColor, this.BackgroundColor] = [
      hatchstyle,
      checkColor(foreColor, "foreColor"),
      checkColor(backColor, "backColor"),
    ];
  }

  /** A copy. */
  Clone(): HatchBrush {
    return new HatchBrush(this.HatchStyle, this.ForegroundColor, this.BackgroundColor);
  }

  get [ink](): Ink {
    return { tile: (this.#tile ??= this.#draw()), toWorld: null };
  }

  #draw(): Raster {
    const [tile, isInked] = [new Raster(SIDE, SIDE), patternOf(this.HatchStyle)];
    for (let y = 0; y < SIDE; y++)
      for (let x = 0; x < SIDE; x++)
        tile.setArgbAt(x, y, (isInked(x, y) ? this.ForegroundColor : this.BackgroundColor).ToArgb());
    return tile;
  }
}

/** The name of a style says its direction, and how dense it is. */
function patternOf(style: HatchStyle): Pattern {
  const name = style === HatchStyle.Horizontal ? "Horizontal" : style === HatchStyle.Cross ? "Grid" : style.ToString();
  const share = /^Percent(\d+)/.exec(name)?.[1];
  if (share) return (x, y) => ditherRank(x, y) < (Number(share) / 100) * SIDE * SIDE;
  const period = name.startsWith("Narrow") ? 2 : /^(Light|Dark|Small)/.test(name) ? 4 : SIDE;
  const width = name.startsWith("Wide") ? 3 : name.startsWith("Dark") ? 2 : 1;
  const on = (distance: number): boolean => (distance + SIDE) % period < width;
  const patterns: [RegExp, Pattern][] = [
    [/Checker/, (x, y) => x % period < period / 2 !== y % period < period / 2],
    [/Confetti|Sphere|Divot/, (x, y) => ditherRank(x, y) < 12],
    [/DiagonalCross|Diamond|Trellis|Weave/, (x, y) => on(x - y) || on(x + y + 1)],
    [/Forward|Downward|Shingle/, (x, y) => on(x - y)],
    [/Backward|Upward|DiagonalBrick/, (x, y) => on(x + y + 1)],
    [/Grid|Brick|Plaid/, (x, y) => on(x) || on(y)],
    [/Vertical/, (x) => on(x)],
  ];
  return patterns.find(([words]) => words.test(name))?.[1] ?? ((_, y) => on(y));
}

/** The order in which an ordered dither inks the pixels of the tile. */
function ditherRank(x: number, y: number): number {
  return [0, 1, 2].reduce((rank, bit) => 4 * rank + 2 * (((x ^ y) >> bit) & 1) + ((y >> bit) & 1), 0);
}
