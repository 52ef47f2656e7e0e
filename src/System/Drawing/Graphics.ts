import type { Ref } from "../../language/ref.js";
import { ArgumentException } from "../ArgumentException.js";
import { checkEnum } from "../Enum.js";
import { checkNotNull, checkRef, checkString } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import { Brush } from "./Brush.js";
import { checkColor, type Color } from "./Color.js";
import { CombineMode } from "./Drawing2D/CombineMode.js";
import { CompositingQuality } from "./Drawing2D/CompositingQuality.js";
import { FillMode } from "./Drawing2D/FillMode.js";
import { flattened, GraphicsPath } from "./Drawing2D/GraphicsPath.js";
import { GraphicsState } from "./Drawing2D/GraphicsState.js";
import { InterpolationMode } from "./Drawing2D/InterpolationMode.js";
import { Matrix } from "./Drawing2D/Matrix.js";
import { MatrixOrder } from "./Drawing2D/MatrixOrder.js";
import { PixelOffsetMode } from "./Drawing2D/PixelOffsetMode.js";
import { SmoothingMode } from "./Drawing2D/SmoothingMode.js";
import { DrawingResource } from "./DrawingResource.js";
import { emSizeOf, Font, LINE_SPACING } from "./Font.js";
import { GraphicsUnit } from "./GraphicsUnit.js";
import { Icon } from "./Icon.js";
import type { Image } from "./Image.js";
import type { Vector } from "./internal/geometry/affine.js";
import { boxOf, coordinates, pairs, pointsOf, sectorOf } from "./internal/geometry/arguments.js";
import {
  arc,
  beziers,
  curve,
  DEFAULT_TENSION,
  ellipse,
  pie,
  rectangle,
  type Figure,
} from "./internal/geometry/figures.js";
import { ink } from "./internal/rendering/gradient.js";
import { checkNotDisposed, usable } from "./internal/rendering/lifetime.js";
import { figuresOfSvg } from "./internal/rendering/outline.js";
import { Painter, type PaintState } from "./internal/rendering/painter.js";
import { rasterOf, type Surface } from "./internal/rendering/surface.js";
import { linesIn } from "./internal/rendering/text-layout.js";
import { inPixels } from "./internal/rendering/units.js";
import { Pen } from "./Pen.js";
import type { Point } from "./Point.js";
import { PointF } from "./PointF.js";
import type { Rectangle } from "./Rectangle.js";
import { RectangleF } from "./RectangleF.js";
import { outlineOfShape, Region, svgPath } from "./Region.js";
import type { Size } from "./Size.js";
import { SizeF } from "./SizeF.js";
import { StringFormat } from "./StringFormat.js";
import { TextRenderingHint } from "./Text/TextRenderingHint.js";

/** The static factory through which forms and printing make a Graphics. */
export const onSurface = Symbol("onSurface");

/** In ems: what GDI+ adds below the last line when it measures. */
const BOTTOM_PADDING = 1 / 8;

/**
 * Paints on a bitmap, a control or a printed page, with the coordinates of GDI+: a device point is the world-transformed
 * point times `PageScale` times the pixels in a `PageUnit`, and whole coordinates are the centres of pixels. It needs the
 * package @napi-rs/canvas.
 *
 * @example
 * ```ts
 * import { Bitmap, Graphics, GraphicsUnit, Pens } from "tscorlib/System/Drawing";
 *
 * const bitmap = new Bitmap(200, 200);
 * using g = Graphics.FromImage(bitmap);
 * g.PageUnit = GraphicsUnit.Millimeter;
 * g.DrawLine(Pens.Black, 25.4, 0, 25.4, 50);
 * console.log(bitmap.GetPixel(96, 10).A); // 255
 * ```
 */
export class Graphics extends DrawingResource {
  static override [fullName] = "System.Drawing.Graphics";

  /** Stored, with no effect: text is always antialiased. */
  TextRenderingHint: TextRenderingHint = TextRenderingHint.SystemDefault;
  /** Stored, with no effect. */
  PixelOffsetMode: PixelOffsetMode = PixelOffsetMode.Default;
  /** Stored, with no effect. */
  CompositingQuality: CompositingQuality = CompositingQuality.Default;

  readonly #ownPainter: Painter;
  readonly #saved: { readonly token: GraphicsState; readonly state: PaintState }[] = [];

  private constructor(surface: Surface) {
    super();
    this.#ownPainter = new Painter(surface);
  }

  /** @internal */
  static [onSurface](surface: Surface): Graphics {
    return new Graphics(surface);
  }

  /** A Graphics that paints on the image. */
  static FromImage(image: Image): Graphics {
    return new Graphics(rasterOf(image));
  }

  /** Pixels for each inch across: 96 on a screen, and 600 on a printer. */
  get DpiX(): number {
    return this.#painter.surface.dpiX;
  }

  /** Pixels for each inch down. */
  get DpiY(): number {
    return this.#painter.surface.dpiY;
  }

  /** The unit of coordinates after the world transform. Setting `World` throws {@link ArgumentException}. */
  get PageUnit(): GraphicsUnit {
    return this.#painter.state.pageUnit;
  }

  set PageUnit(value: GraphicsUnit) {
    checkEnum(value, GraphicsUnit, "value");
    if (value === GraphicsUnit.World)
      throw new ArgumentException("The PageUnit cannot be World, which has no size of its own.");
    this.#change({ pageUnit: value });
  }

  /** How many page units make one. Setting 0 or less throws {@link ArgumentException}. */
  get PageScale(): number {
    return this.#painter.state.pageScale;
  }

  set PageScale(value: number) {
    if (!(value > 0 && value < Infinity))
      throw new ArgumentException(`The PageScale is ${value}, but must be positive.`);
    this.#change({ pageScale: Math.fround(value) });
  }

  /** `AntiAlias` or, by default, `None`. Text is always antialiased. */
  get SmoothingMode(): SmoothingMode {
    return this.#painter.state.isSmooth ? SmoothingMode.AntiAlias : SmoothingMode.None;
  }

  set SmoothingMode(value: SmoothingMode) {
    checkEnum(value, SmoothingMode, "value");
    if (value === SmoothingMode.Invalid) throw new ArgumentException("The SmoothingMode cannot be Invalid.");
    this.#change({ isSmooth: value === SmoothingMode.AntiAlias || value === SmoothingMode.HighQuality });
  }

  /** How a stretched image is sampled. */
  get InterpolationMode(): InterpolationMode {
    return this.#painter.state.interpolation;
  }

  set InterpolationMode(value: InterpolationMode) {
    checkEnum(value, InterpolationMode, "value");
    const { Default, Low, High, Bilinear, HighQualityBicubic } = InterpolationMode;
    this.#change({
      interpolation: value === Default || value === Low ? Bilinear : value === High ? HighQualityBicubic : value,
    });
  }

  /** The world transform. You get a copy. Setting one that cannot be inverted throws {@link ArgumentException}. */
  get Transform(): Matrix {
    return new Matrix(...this.#painter.state.world);
  }

  set Transform(value: Matrix) {
    const { Elements, IsInvertible } = usable(value, Matrix, "value");
    if (!IsInvertible)
      throw new ArgumentException(`The transform [${Elements.join(", ")}] flattens everything that is drawn.`);
    this.#change({ world: Elements });
  }

  /** The bounds of the clip, in world units. */
  get ClipBounds(): RectangleF {
    return new RectangleF(...this.#painter.clipBounds(false));
  }

  /** The bounds of the part of the clip that lies on the surface, in world units. */
  get VisibleClipBounds(): RectangleF {
    return new RectangleF(...this.#painter.clipBounds(true));
  }

  /** Adds a move to the world transform. Unless appended, it applies before the earlier steps. */
  TranslateTransform(dx: number, dy: number, order = MatrixOrder.Prepend): void {
    this.MultiplyTransform(new Matrix(1, 0, 0, 1, dx, dy), order);
  }

  /** Adds a stretch to the world transform. */
  ScaleTransform(sx: number, sy: number, order = MatrixOrder.Prepend): void {
    this.MultiplyTransform(new Matrix(sx, 0, 0, sy, 0, 0), order);
  }

  /** Adds a clockwise turn, in degrees, to the world transform. */
  RotateTransform(angle: number, order = MatrixOrder.Prepend): void {
    const turn = new Matrix();
    turn.Rotate(angle);
    this.MultiplyTransform(turn, order);
  }

  /** Adds any step to the world transform. */
  MultiplyTransform(matrix: Matrix, order = MatrixOrder.Prepend): void {
    const world = this.Transform;
    world.Multiply(matrix, order);
    this.Transform = world;
  }

  /** Removes the world transform. `PageUnit` and `PageScale` stay. */
  ResetTransform(): void {
    this.Transform = new Matrix();
  }

  /** Limits painting to a shape, or combines it with the clip. Later transforms do not move a clip. */
  SetClip(shape: Rectangle | RectangleF | GraphicsPath | Region, combineMode = CombineMode.Replace): void {
    checkEnum(combineMode, CombineMode, "combineMode");
    const isBox = !(shape instanceof Region || shape instanceof GraphicsPath);
    this.#painter.combineClip(isBox ? [rectangle(boxOf([shape]))] : figuresOfSvg(outlineOfShape(shape)), combineMode);
  }

  /** Limits painting further, to a rectangle or a region. */
  IntersectClip(rect: Rectangle | RectangleF | Region): void {
    this.SetClip(rect, CombineMode.Intersect);
  }

  /** Keeps painting out of a rectangle or a region. */
  ExcludeClip(rect: Rectangle | RectangleF | Region): void {
    this.SetClip(rect, CombineMode.Exclude);
  }

  /** The area to which painting is limited. You get a copy. */
  get Clip(): Region {
    const path = new GraphicsPath(FillMode.Winding);
    for (const { points } of this.#painter.clipFigures())
      if (points.length > 2) path.AddPolygon(points.map(([x, y]) => new PointF(x, y)));
    return new Region(path);
  }

  set Clip(value: Region) {
    this.SetClip(usable(value, Region, "value"));
  }

  /** Fills a region. */
  FillRegion(brush: Brush, region: Region): void {
    this.#painter.fill(
      figuresOfSvg(usable(region, Region, "region")[svgPath]),
      usable(brush, Brush, "brush")[ink],
      true,
    );
  }

  /** Draws an icon at its own size. */
  DrawIcon(icon: Icon, x: number, y: number): void;
  /** Draws an icon stretched over a rectangle. */
  DrawIcon(icon: Icon, targetRect: Rectangle): void;
  DrawIcon(icon: Icon, ...where: unknown[]): void {
    const [x = 0, y = 0, width, height] = coordinates(where, 2, 4);
    const image = usable(icon, Icon, "icon").ToBitmap();
    this.DrawImage(image, x, y, width, height);
  }

  /** Removes the clip. */
  ResetClip(): void {
    this.#change({ clip: null });
  }

  /** Remembers the transforms, the clip and the smoothing. */
  Save(): GraphicsState {
    const token = new GraphicsState();
    this.#saved.push({ token, state: this.#painter.state });
    return token;
  }

  /** Goes back to a saved state, and forgets it and every later one. A forgotten state is ignored. */
  Restore(gstate: GraphicsState): void {
    const position = this.#saved.findIndex(({ token }) => token === gstate);
    if (position >= 0) this.#change(this.#saved.splice(position)[0]?.state ?? {});
  }

  /** Replaces everything within the clip by a colour. */
  Clear(color: Color): void {
    this.#painter.clear(checkColor(color, "color"));
  }

  /** Draws a line. Both ends are inked. */
  DrawLine(pen: Pen, x1: number, y1: number, x2: number, y2: number): void;
  /** Draws a line between two points. */
  DrawLine(pen: Pen, pt1: Point | PointF, pt2: Point | PointF): void;
  DrawLine(pen: Pen, ...geometry: unknown[]): void {
    this.#stroke(pen, { points: pairs(coordinates(geometry, 4)), isClosed: false });
  }

  /** Draws lines from each point to the next. */
  DrawLines(pen: Pen, points: readonly (Point | PointF)[]): void {
    this.#stroke(pen, { points: pointsOf(points, 2), isClosed: false });
  }

  /** Draws the outline of a rectangle: from x to x + width and from y to y + height, both included. */
  DrawRectangle(pen: Pen, x: number, y: number, width: number, height: number): void;
  /** Draws the outline of a rectangle. */
  DrawRectangle(pen: Pen, rect: Rectangle | RectangleF): void;
  DrawRectangle(pen: Pen, ...geometry: unknown[]): void {
    const box = boxOf(geometry);
    if (box[2] >= 0 && box[3] >= 0) this.#stroke(pen, rectangle(box));
  }

  /** Fills width by height units. A negative size fills nothing. */
  FillRectangle(brush: Brush, x: number, y: number, width: number, height: number): void;
  /** Fills a rectangle. */
  FillRectangle(brush: Brush, rect: Rectangle | RectangleF): void;
  FillRectangle(brush: Brush, ...geometry: unknown[]): void {
    const box = boxOf(geometry);
    if (box[2] >= 0 && box[3] >= 0) this.#fill(brush, rectangle(box));
  }

  /** Draws the outline of each rectangle. */
  DrawRectangles(pen: Pen, rects: readonly (Rectangle | RectangleF)[]): void {
    checkNotNull(rects, "rects");
    for (const rect of rects) this.DrawRectangle(pen, rect);
  }

  /** Fills each rectangle. */
  FillRectangles(brush: Brush, rects: readonly (Rectangle | RectangleF)[]): void {
    checkNotNull(rects, "rects");
    for (const rect of rects) this.FillRectangle(brush, rect);
  }

  /** Draws the ellipse that fits the bounds. */
  DrawEllipse(pen: Pen, x: number, y: number, width: number, height: number): void;
  /** Draws the ellipse that fits a rectangle. */
  DrawEllipse(pen: Pen, rect: Rectangle | RectangleF): void;
  DrawEllipse(pen: Pen, ...geometry: unknown[]): void {
    this.#stroke(pen, ellipse(boxOf(geometry), this.#painter.zoom));
  }

  /** Fills the ellipse that fits the bounds. */
  FillEllipse(brush: Brush, x: number, y: number, width: number, height: number): void;
  /** Fills the ellipse that fits a rectangle. */
  FillEllipse(brush: Brush, rect: Rectangle | RectangleF): void;
  FillEllipse(brush: Brush, ...geometry: unknown[]): void {
    this.#fill(brush, ellipse(boxOf(geometry), this.#painter.zoom));
  }

  /** Draws a part of an ellipse. The angles are in degrees, clockwise from the x axis. */
  DrawArc(pen: Pen, x: number, y: number, width: number, height: number, startAngle: number, sweepAngle: number): void;
  /** Draws a part of the ellipse that fits a rectangle. */
  DrawArc(pen: Pen, rect: Rectangle | RectangleF, startAngle: number, sweepAngle: number): void;
  DrawArc(pen: Pen, ...geometry: unknown[]): void {
    this.#stroke(pen, arc(...sectorOf(geometry), this.#painter.zoom));
  }

  /** Draws an arc, and the two lines from its ends to the centre. */
  DrawPie(pen: Pen, x: number, y: number, width: number, height: number, startAngle: number, sweepAngle: number): void;
  /** Draws a slice of the ellipse that fits a rectangle. */
  DrawPie(pen: Pen, rect: Rectangle | RectangleF, startAngle: number, sweepAngle: number): void;
  DrawPie(pen: Pen, ...geometry: unknown[]): void {
    this.#stroke(pen, pie(...sectorOf(geometry), this.#painter.zoom));
  }

  /** Fills a slice of an ellipse. */
  FillPie(
    brush: Brush,
    x: number,
    y: number,
    width: number,
    height: number,
    startAngle: number,
    sweepAngle: number,
  ): void;
  /** Fills a slice of the ellipse that fits a rectangle. */
  FillPie(brush: Brush, rect: Rectangle | RectangleF, startAngle: number, sweepAngle: number): void;
  FillPie(brush: Brush, ...geometry: unknown[]): void {
    this.#fill(brush, pie(...sectorOf(geometry), this.#painter.zoom));
  }

  /** Draws lines through the points, and back to the first. */
  DrawPolygon(pen: Pen, points: readonly (Point | PointF)[]): void {
    this.#stroke(pen, { points: pointsOf(points, 2), isClosed: true });
  }

  /** Fills the shape that the points outline. */
  FillPolygon(brush: Brush, points: readonly (Point | PointF)[], fillMode = FillMode.Alternate): void {
    this.#fill(brush, { points: pointsOf(points, 2), isClosed: true }, fillMode);
  }

  /** Draws a cubic curve from the first point to the fourth, pulled by the two between. */
  DrawBezier(pen: Pen, pt1: Point | PointF, pt2: Point | PointF, pt3: Point | PointF, pt4: Point | PointF): void;
  /** Draws a cubic curve from the coordinates of its four points. */
  DrawBezier(
    pen: Pen,
    x1: number,
    y1: number,
    x2: number,
    y2: number,
    x3: number,
    y3: number,
    x4: number,
    y4: number,
  ): void;
  DrawBezier(pen: Pen, ...geometry: unknown[]): void {
    this.#stroke(pen, beziers(pairs(coordinates(geometry, 8)), this.#painter.zoom));
  }

  /** Draws joined cubic curves: a start, then three points for each. */
  DrawBeziers(pen: Pen, points: readonly (Point | PointF)[]): void {
    const controls = pointsOf(points, 4);
    if (controls.length % 3 !== 1)
      throw new ArgumentException(`${controls.length} points are not a start and three for each curve.`, "points");
    this.#stroke(pen, beziers(controls, this.#painter.zoom));
  }

  /** Draws a smooth curve through the points. A tension of 0 gives straight lines. */
  DrawCurve(pen: Pen, points: readonly (Point | PointF)[], tension = DEFAULT_TENSION): void {
    this.#stroke(pen, curve(pointsOf(points, 2), tension, false, this.#painter.zoom));
  }

  /** Draws a smooth loop through the points. */
  DrawClosedCurve(
    pen: Pen,
    points: readonly (Point | PointF)[],
    tension = DEFAULT_TENSION,
    _fillMode?: FillMode,
  ): void {
    this.#stroke(pen, curve(pointsOf(points, 3), tension, true, this.#painter.zoom));
  }

  /** Fills a smooth loop through the points. */
  FillClosedCurve(
    brush: Brush,
    points: readonly (Point | PointF)[],
    fillMode = FillMode.Alternate,
    tension = DEFAULT_TENSION,
  ): void {
    this.#fill(brush, curve(pointsOf(points, 3), tension, true, this.#painter.zoom), fillMode);
  }

  /** Draws the outline of each figure of a path. */
  DrawPath(pen: Pen, path: GraphicsPath): void {
    for (const figure of usable(path, GraphicsPath, "path")[flattened](this.#painter.zoom)) this.#stroke(pen, figure);
  }

  /** Fills a path, as if each figure were closed. */
  FillPath(brush: Brush, path: GraphicsPath): void {
    const figures = usable(path, GraphicsPath, "path")[flattened](this.#painter.zoom);
    this.#painter.fill(figures, usable(brush, Brush, "brush")[ink], path.FillMode === FillMode.Winding);
  }

  /** Draws an image at its physical size or, given a width and a height, stretched to those. */
  DrawImage(image: Image, x: number, y: number, width?: number, height?: number): void;
  /** Draws an image at a point, or stretched over a rectangle. */
  DrawImage(image: Image, where: Point | PointF | Rectangle | RectangleF): void;
  /** Draws a part of an image at its physical size. */
  DrawImage(image: Image, x: number, y: number, srcRect: Rectangle | RectangleF, srcUnit: GraphicsUnit): void;
  /** Draws a part of an image, stretched over a rectangle. */
  DrawImage(
    image: Image,
    destRect: Rectangle | RectangleF,
    srcRect: Rectangle | RectangleF,
    srcUnit: GraphicsUnit,
  ): void;
  /** Draws a part of an image, given by its bounds, stretched over a rectangle. */
  DrawImage(
    image: Image,
    destRect: Rectangle,
    srcX: number,
    srcY: number,
    srcWidth: number,
    srcHeight: number,
    srcUnit: GraphicsUnit,
  ): void;
  /** Draws an image so that its top left, top right and bottom left corners are at three points. */
  DrawImage(image: Image, destPoints: readonly (Point | PointF)[]): void;
  DrawImage(image: Image, ...rest: unknown[]): void {
    const raster = rasterOf(image);
    if (Array.isArray(rest[0])) {
      const [[x, y], right, down] = pointsOf(rest[0], 3) as [Vector, Vector, Vector];
      this.#painter.drawImage(
        raster,
        [0, 0, raster.width, raster.height],
        [right[0] - x, right[1] - y, down[0] - x, down[1] - y, x, y],
      );
      return;
    }
    const unit = rest.at(-1) instanceof GraphicsUnit ? (rest.pop() as GraphicsUnit) : null;
    const given = rest.filter((arg) => arg !== undefined);
    const target = unit ? coordinates(given, 6, 8) : coordinates(given, 2, 4);
    const source = unit
      ? inPixels(boxOf(target.splice(-4)), unit, raster)
      : ([0, 0, raster.width, raster.height] as const);
    if (target.length === 2) target.push(...this.#painter.physicalSize(source, raster));
    // The size goes into the transform, where a negative one mirrors.
    const [x, y, width, height] = boxOf(target);
    this.#painter.drawImage(raster, source, [width, 0, 0, height, x, y]);
  }

  /** Draws an image at its physical size. */
  DrawImageUnscaled(image: Image, x: number, y: number): void;
  /** Draws an image at its physical size, from a point or from the top left corner of a rectangle. */
  DrawImageUnscaled(image: Image, where: Point | Rectangle): void;
  DrawImageUnscaled(image: Image, ...where: unknown[]): void {
    const [x = 0, y = 0] = coordinates(where, 2, 4);
    this.DrawImage(image, x, y);
  }

  /** Draws text from a point. Only a line end breaks a line. */
  DrawString(s: string | null, font: Font, brush: Brush, x: number, y: number, format?: StringFormat | null): void;
  /** Draws text from a point, or wrapped and clipped to a rectangle. */
  DrawString(
    s: string | null,
    font: Font,
    brush: Brush,
    where: Point | PointF | Rectangle | RectangleF,
    format?: StringFormat | null,
  ): void;
  DrawString(s: string | null, font: Font, brush: Brush, ...rest: unknown[]): void {
    const brushInk = usable(brush, Brush, "brush")[ink];
    const format = rest.find((arg) => arg instanceof StringFormat) ?? new StringFormat();
    const [x = 0, y = 0, width = 0, height = 0] = coordinates(
      rest.filter((arg) => arg != null && arg !== format),
      2,
      4,
    );
    const em = this[emSizeOf](font);
    this.#painter.drawText(
      linesIn(textOrEmpty(s), font, width / em, height / em, format),
      font,
      brushInk,
      [x, y, width, height],
      format,
    );
  }

  /** The size of a text in page units, with a sixth of an em on either side. Given a width or an area, it is wrapped. */
  MeasureString(
    text: string | null,
    font: Font,
    layoutArea?: number | Size | SizeF,
    format?: StringFormat | null,
  ): SizeF;
  /** The size of a text that is drawn from a point, and so is not wrapped. */
  MeasureString(text: string | null, font: Font, origin: PointF, format: StringFormat | null): SizeF;
  /** Also tells how much of the text fits the area, as printing page by page needs. */
  MeasureString(
    text: string | null,
    font: Font,
    layoutArea: Size | SizeF,
    format: StringFormat | null,
    charactersFitted: Ref<number>,
    linesFilled: Ref<number>,
  ): SizeF;
  MeasureString(
    text: string | null,
    font: Font,
    area: number | Size | SizeF | PointF = 0,
    format?: StringFormat | null,
    ...counts: Ref<number>[]
  ): SizeF {
    const { Width, Height } = layoutSize(area);
    const em = this[emSizeOf](font);
    const lines = linesIn(textOrEmpty(text), font, Width / em, Height / em, format ?? new StringFormat());
    counts.forEach((count, i) => {
      checkRef(count, i === 0 ? "charactersFitted" : "linesFilled");
      count.value = i === 0 ? lines.reduce((sum, line) => sum + line.consumed, 0) : lines.length;
    });
    if (lines.length === 0) return SizeF.Empty;
    const height = (lines.length * LINE_SPACING + BOTTOM_PADDING) * em;
    return new SizeF(
      lines.reduce((widest, line) => Math.max(widest, line.width), 0) * em,
      Math.min(height, Height || Infinity),
    );
  }

  /** Does nothing, since painting is never put off. */
  Flush(): void {
    checkNotDisposed(this);
  }

  [emSizeOf](font: Font): number {
    return this.#painter.emSize(usable(font, Font, "font"));
  }

  get #painter(): Painter {
    checkNotDisposed(this);
    return this.#ownPainter;
  }

  #change(changes: Partial<PaintState>): void {
    this.#painter.state = { ...this.#painter.state, ...changes };
  }

  #stroke(pen: Pen, figure: Figure): void {
    this.#painter.stroke(figure, usable(pen, Pen, "pen"));
  }

  #fill(brush: Brush, figure: Figure, fillMode = FillMode.Alternate): void {
    checkEnum(fillMode, FillMode, "fillMode");
    this.#painter.fill([figure], usable(brush, Brush, "brush")[ink], fillMode === FillMode.Winding);
  }
}

/** A width or a height of 0 sets no limit. */
function layoutSize(area: number | Size | SizeF | PointF): SizeF {
  checkNotNull(area, "layoutArea");
  if (typeof area !== "object") return new SizeF(area, 0);
  return "Width" in area ? new SizeF(area.Width, area.Height) : SizeF.Empty;
}

function textOrEmpty(text: string | null | undefined): string {
  if (text != null) checkString(text, "text");
  return text ?? "";
}
