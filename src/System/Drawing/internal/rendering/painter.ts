// Puts figures, text and images on a surface, through the transforms and the clip of a Graphics.
import type { Path2D, SKRSContext2D } from "@napi-rs/canvas";
import { cssColor, type Color } from "../../Color.js";
import { CombineMode } from "../../Drawing2D/CombineMode.js";
import { InterpolationMode } from "../../Drawing2D/InterpolationMode.js";
import { cssFont, LINE_SPACING, type Font } from "../../Font.js";
import { GraphicsUnit } from "../../GraphicsUnit.js";
import type { Pen } from "../../Pen.js";
import type { StringFormat } from "../../StringFormat.js";
import { StringFormatFlags } from "../../StringFormatFlags.js";
import { compose, IDENTITY, invert, scaling, stretchOf, translation, type Affine } from "../geometry/affine.js";
import type { Box } from "../geometry/arguments.js";
import { rectangle, transformed, type Figure } from "../geometry/figures.js";
import { skia } from "./canvas.js";
import { canvasGradient, type Ink } from "./gradient.js";
import { combined, EVERYWHERE, figuresOfSvg, outlineOf, pathOf, traced } from "./outline.js";
import { fillRuns, hairlineRuns, type Run } from "./scan-conversion.js";
import type { Raster, Surface } from "./surface.js";
import { EM_PIXELS, SIDE_PADDING, type Line } from "./text-layout.js";
import { pixelsPer, type Resolution } from "./units.js";

/** What `Save` saves. */
export interface PaintState {
  readonly world: Affine;
  readonly pageUnit: GraphicsUnit;
  readonly pageScale: number;
  readonly isSmooth: boolean;
  readonly interpolation: InterpolationMode;
  /** In device pixels. Null for no clip. */
  readonly clip: Path2D | null;
}

/** Up to this width in pixels, GDI+ draws a line one pixel wide. */
const HAIRLINE = 1.5;

/** In ems, from the top of a line. */
const [BASELINE, UNDERLINE, STRIKEOUT, RULE_WIDTH] = [0.905, 1.01, 0.62, 0.07];

export class Painter {
  state: PaintState = {
    world: IDENTITY,
    pageUnit: GraphicsUnit.Display,
    pageScale: 1,
    isSmooth: false,
    interpolation: InterpolationMode.Bilinear,
    clip: null,
  };

  constructor(readonly surface: Surface) {}

  /** How many device pixels make a unit, across and down. */
  pixelsPer(unit: GraphicsUnit): [x: number, y: number] {
    const { dpiX, dpiY, isPrinter } = this.surface;
    return [pixelsPer(unit, dpiX, isPrinter), pixelsPer(unit, dpiY, isPrinter)];
  }

  /** Device point = world-transformed point × PageScale × pixels for each page unit. */
  get toDevice(): Affine {
    const { world, pageUnit, pageScale } = this.state;
    const [x, y] = this.pixelsPer(pageUnit);
    return compose(world, scaling(x * pageScale, y * pageScale));
  }

  get zoom(): number {
    return stretchOf(this.toDevice);
  }

  /** A font keeps its physical size under any PageUnit, unless its own unit is World. */
  emSize(font: Font): number {
    return font.Unit === GraphicsUnit.World
      ? font.Size
      : (font.Size * this.pixelsPer(font.Unit)[1]) / this.pixelsPer(this.state.pageUnit)[1];
  }

  /** The size in page units at which a part of an image, given in its pixels, keeps its inches. */
  physicalSize([, , width, height]: Box, image: Resolution): [width: number, height: number] {
    const [perUnitX, perUnitY] = this.pixelsPer(this.state.pageUnit);
    const { dpiX, dpiY } = this.surface;
    return [(width / image.dpiX) * (dpiX / perUnitX), (height / image.dpiY) * (dpiY / perUnitY)];
  }

  clear(color: Color): void {
    const { width, height } = this.surface;
    this.#paint(color, IDENTITY, (context) => {
      context.clearRect(0, 0, width, height);
      context.fillRect(0, 0, width, height);
    });
  }

  fill(figures: readonly Figure[], ink: Ink, isWinding: boolean): void {
    const { toDevice } = this;
    this.#fillOnDevice(
      figures.map((figure) => transformed(figure, toDevice)),
      ink,
      isWinding,
    );
  }

  stroke(figure: Figure, pen: Pen): void {
    const { zoom, toDevice } = this;
    const width = Math.abs(pen.Width) * zoom;
    if (this.#isAliased && width <= HAIRLINE) {
      this.#fillRuns(hairlineRuns(transformed(figure, toDevice), pen.DashPattern, this.surface), pen.Color);
      return;
    }
    // Outlined before the transform, so that a stretched pen is stretched; but at device scale, for precision.
    const outline = outlineOf(transformed(figure, scaling(zoom, zoom)), pen, Math.max(width, 1));
    const rest = compose(scaling(1 / zoom, 1 / zoom), toDevice);
    this.#fillOnDevice(
      outline.map((part) => transformed(part, rest)),
      pen.Color,
      true,
    );
  }

  /** A box with no width or height is a point to align to. */
  drawText(lines: readonly Line[], font: Font, ink: Ink, box: Box, format: StringFormat): void {
    const em = this.emSize(font);
    const [x, y, width, height] = box;
    const top = ((height / em - lines.length * LINE_SPACING) * format.LineAlignment.value) / 2;
    const toDevice = [scaling(em / EM_PIXELS, em / EM_PIXELS), translation(x, y), this.toDevice].reduce(compose);
    this.#paint(ink, toDevice, (context) => {
      if (width > 0 && height > 0 && !(format.FormatFlags & StringFormatFlags.NoClip)) {
        context.beginPath();
        context.rect(0, 0, (width / em) * EM_PIXELS, (height / em) * EM_PIXELS);
        context.clip();
      }
      context.font = cssFont(font, EM_PIXELS);
      lines.forEach((line, row) => {
        const left = (((width / em - line.width) * format.Alignment.value) / 2 + SIDE_PADDING) * EM_PIXELS;
        const at = (offset: number): number => (top + row * LINE_SPACING + offset) * EM_PIXELS;
        const length = (line.width - 2 * SIDE_PADDING) * EM_PIXELS;
        context.fillText(line.text, left, at(BASELINE));
        if (font.Underline) context.fillRect(left, at(UNDERLINE), length, RULE_WIDTH * EM_PIXELS);
        if (font.Strikeout) context.fillRect(left, at(STRIKEOUT), length, RULE_WIDTH * EM_PIXELS);
      });
    });
  }

  /** `placing` takes the unit square to where the part of the image goes. */
  drawImage(image: Raster, source: Box, placing: Affine): void {
    const { canvas } = image;
    this.#paint(null, compose(placing, this.toDevice), (context) => {
      context.imageSmoothingEnabled = this.state.interpolation !== InterpolationMode.NearestNeighbor;
      context.drawImage(canvas, ...source, 0, 0, 1, 1);
    });
  }

  /** The figures are filled by the winding rule. */
  combineClip(figures: readonly Figure[], mode: CombineMode): void {
    const onDevice = figures.map((figure) => transformed(figure, this.toDevice));
    const toPixels = (figure: Figure): Figure => ({
      ...figure,
      points: figure.points.map(([x, y]) => [Math.round(x), Math.round(y)]),
    });
    const given = pathOf(this.surface.isPrinter ? onDevice : onDevice.map(toPixels));
    this.state = {
      ...this.state,
      clip: mode === CombineMode.Replace ? given : combined(this.#clipCopy(), given, mode),
    };
  }

  /** The clip in world units. */
  clipFigures(): Figure[] {
    return figuresOfSvg(this.#clipCopy().toSVGString()).map((figure) => transformed(figure, invert(this.toDevice)));
  }

  /** The bounds of the clip in world units; with `isOnSurface`, of the part of it that can be seen. */
  clipBounds(isOnSurface: boolean): Box {
    const whole = pathOf([rectangle([0, 0, this.surface.width, this.surface.height])]);
    const [left, top, right, bottom] = (
      isOnSurface ? this.#clipCopy().op(whole, skia().PathOp.Intersect) : this.#clipCopy()
    ).getBounds();
    const { points } = transformed(rectangle([left, top, right - left, bottom - top]), invert(this.toDevice));
    const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
    return [Math.min(...xs), Math.min(...ys), Math.max(...xs) - Math.min(...xs), Math.max(...ys) - Math.min(...ys)];
  }

  /** A copy, since path operations work in place. */
  #clipCopy(): Path2D {
    const { clip } = this.state;
    return clip ? new (skia().Path2D)(clip) : pathOf([rectangle(EVERYWHERE)]);
  }

  get #isAliased(): boolean {
    return !this.state.isSmooth && !this.surface.isPrinter;
  }

  #fillOnDevice(figures: readonly Figure[], ink: Ink, isWinding: boolean): void {
    if (this.#isAliased) {
      this.#fillRuns(fillRuns(figures, isWinding, this.surface), ink);
      return;
    }
    // The canvas has the corners of pixels at whole coordinates, where GDI+ has their centres.
    this.#paint(ink, this.surface.isPrinter ? IDENTITY : translation(0.5, 0.5), (context) => {
      // A Path2D for each shape would never be freed while a message loop runs.
      context.beginPath();
      traced(context, figures).fill(isWinding ? "nonzero" : "evenodd");
    });
  }

  #fillRuns(runs: readonly Run[], ink: Ink): void {
    this.#paint(ink, IDENTITY, (context) => {
      // One path, so that a translucent colour is not laid twice where runs overlap.
      context.beginPath();
      for (const run of runs) context.rect(...run);
      context.fill();
    });
  }

  #fillStyle(context: SKRSContext2D, ink: Ink, transform: Affine): SKRSContext2D["fillStyle"] {
    if ("tile" in ink) {
      const pattern = context.createPattern(ink.tile.canvas, "repeat");
      if (!pattern) return "transparent";
      const [a, b, c, d, e, f] = compose(
        ink.toWorld ? compose(ink.toWorld, this.toDevice) : IDENTITY,
        invert(transform),
      );
      pattern.setTransform({ a, b, c, d, e, f });
      return pattern;
    }
    if (!("toRamp" in ink)) return cssColor(ink);
    const { width, height, isPrinter } = this.surface;
    const toWorld = [transform, isPrinter ? IDENTITY : translation(-0.5, -0.5), invert(this.toDevice)].reduce(compose);
    return canvasGradient(
      context,
      ink,
      toWorld,
      transformed(rectangle([0, 0, width, height]), invert(transform)).points,
    );
  }

  #paint(ink: Ink | null, transform: Affine, draw: (context: SKRSContext2D) => void): void {
    const context = this.surface.open();
    context.save();
    try {
      if (this.state.clip) context.clip(this.state.clip);
      context.transform(...transform);
      if (ink) context.fillStyle = this.#fillStyle(context, ink, transform);
      draw(context);
    } finally {
      context.restore();
    }
  }
}
