import type { Ref } from "../../../language/ref.js";
import { handlersChanged } from "../../ComponentModel/internal/events/events.js";
import { Color } from "../../Drawing/Color.js";
import type { Font } from "../../Drawing/Font.js";
import type { Graphics } from "../../Drawing/Graphics.js";
import { usable } from "../../Drawing/internal/rendering/lifetime.js";
import { Point } from "../../Drawing/Point.js";
import { Rectangle } from "../../Drawing/Rectangle.js";
import type { Region } from "../../Drawing/Region.js";
import { Size } from "../../Drawing/Size.js";
import { SizeF } from "../../Drawing/SizeF.js";
import { SystemColors } from "../../Drawing/SystemColors.js";
import { EventArgs } from "../../EventArgs.js";
import { checkNonNegative, checkNotNull } from "../../internal/runtime/guards.js";
import { fullName, inspect } from "../../internal/runtime/symbols.js";
import type { AnchorStyles } from "./AnchorStyles.js";
import { ControlCollection } from "./ControlCollection.js";
import { ControlEventSource } from "./ControlEventSource.js";
import { defineControlProperties, type ControlProperties } from "./ControlProperties.js";
import { ControlStyles } from "./ControlStyles.js";
import { Cursor } from "./Cursor.js";
import type { DockStyle } from "./DockStyle.js";
import type { Form } from "./Form.js";
import { commonView } from "./internal/controls/appearance.js";
import { canSelect, focusedBeside, hasFocus, moveFocus, nextToSelect, tabOrder } from "./internal/controls/focus.js";
import { wantsKey } from "./internal/controls/keyboard.js";
import {
  anchorAndDock,
  clientSizeOf,
  extentOfChildren,
  frameSizeOf,
  inset,
  layOut,
  place,
  refit,
  resumeLayout,
  setAnchor,
  setDock,
} from "./internal/controls/layout.js";
import { createGraphics, erase, invalidate, paintsItself } from "./internal/controls/painting.js";
import { setEnabled, setVisible } from "./internal/controls/reach.js";
import { scale, scaleContent } from "./internal/controls/scaling.js";
import { clientOrigin, mouse } from "./internal/controls/screen.js";
import {
  ancestryOf,
  arrange,
  contentSize,
  insets,
  isForm,
  look,
  receive,
  stateOf,
  traits,
  treeOf,
  windowOf,
  type Input,
  type Traits,
} from "./internal/controls/state.js";
import {
  backColorOf,
  cursorOf,
  foreColorOf,
  setColor,
  setCursor,
  setFont,
  stockFont,
} from "./internal/controls/style.js";
import { textOrEmpty } from "./internal/controls/text.js";
import { updatePage } from "./internal/desktop/message-loop.js";
import { markChanged, view } from "./internal/desktop/scene.js";
import type { Look, SceneView, Sides } from "./internal/desktop/views.js";
import { activate } from "./internal/desktop/windows.js";
import { menuBar, type Bar } from "./internal/menus/entries.js";
import { runsShortcut } from "./internal/menus/tracking.js";
import type { Keys } from "./Keys.js";
import type { Message } from "./Message.js";
import type { MouseButtons } from "./MouseButtons.js";
import type { PaintEventArgs } from "./PaintEventArgs.js";

export interface Control extends ControlProperties {}

/**
 * The base of everything on a form, and of the form. Extend it and override `OnPaint` for a control of your own. Points,
 * sizes and rectangles are given out as copies, so assign a new one to change them.
 */
export class Control extends ControlEventSource {
  static override [fullName] = "System.Windows.Forms.Control";

  static {
    defineControlProperties(this);
  }

  /** The class of `Controls`. */
  static readonly ControlCollection = ControlCollection;

  /** The font of a control whose form has none set: Microsoft Sans Serif at 8.25 points. */
  static readonly DefaultFont: Font = stockFont;
  /** The back colour of a control whose form has none set. */
  static readonly DefaultBackColor: Color = SystemColors.Control;
  /** The text colour of a control whose form has none set. */
  static readonly DefaultForeColor: Color = SystemColors.ControlText;

  /** The children. */
  readonly Controls: ControlCollection = this.CreateControlsInstance();
  /** Anything that the program wants to keep with the control. */
  Tag: unknown = null;
  /** Whether moving the focus to this control, or from it, raises Validating. */
  CausesValidation = true;
  /** Stored, with no effect: painting is always shown only when it is complete. */
  protected DoubleBuffered = false;
  /** Stored, with no effect: a control that paints is always painted whole after a resize. */
  protected ResizeRedraw = false;

  readonly #state = stateOf(this);
  #text = "";
  #accessibleName: string | null = null;
  #isDisposed = false;

  constructor() {
    super();
    this.#state.bounds = new Rectangle(Point.Empty, this.DefaultSize);
    this.#state.placed.bounds = this.#state.bounds;
  }

  /** Where the mouse was on the page at the latest mouse event. */
  static get MousePosition(): Point {
    return Cursor.Position;
  }

  /** The mouse buttons that were down at the latest mouse event. */
  static get MouseButtons(): MouseButtons {
    return mouse.buttons;
  }

  /** Which of Shift, Ctrl and Alt were held at the latest event. */
  static get ModifierKeys(): Keys {
    return mouse.modifiers;
  }

  /** The size of a new control of this class. */
  protected get DefaultSize(): Size {
    return Size.Empty;
  }

  /** The caption or the content. It is always shown as text, never as markup. */
  get Text(): string {
    return this.#text;
  }

  set Text(value: string | null) {
    if (textOrEmpty(value) === this.#text) return;
    this.#text = textOrEmpty(value);
    markChanged(this);
    if (this.AutoSize) refit(this);
    this.OnTextChanged(EventArgs.Empty);
  }

  /** What a screen reader calls the control. By default, its caption or the label before it in the tab order. */
  get AccessibleName(): string | null {
    return this.#accessibleName;
  }

  set AccessibleName(value: string | null) {
    this.#accessibleName = textOrEmpty(value) || null;
    markChanged(this);
  }

  /** The control that holds this one. */
  get Parent(): Control | null {
    return this.#state.parent;
  }

  set Parent(value: Control | null) {
    if (value) value.Controls.Add(this);
    else this.Parent?.Controls.Remove(this);
  }

  /** The position within the parent, and the size. */
  get Bounds(): Rectangle {
    return this.#state.bounds.copy();
  }

  set Bounds(value: Rectangle) {
    checkNotNull(value, "value");
    this.SetBounds(value.X, value.Y, value.Width, value.Height);
  }

  /** The top left corner, within the parent. */
  get Location(): Point {
    return this.#state.bounds.Location;
  }

  set Location(value: Point) {
    checkNotNull(value, "value");
    this.SetBounds(value.X, value.Y, this.Width, this.Height);
  }

  /** The outer size. */
  get Size(): Size {
    return this.#state.bounds.Size;
  }

  set Size(value: Size) {
    checkNotNull(value, "value");
    this.SetBounds(this.Left, this.Top, value.Width, value.Height);
  }

  /** The left edge. */
  get Left(): number {
    return this.#state.bounds.X;
  }

  set Left(value: number) {
    this.Location = new Point(value, this.Top);
  }

  /** The top edge. */
  get Top(): number {
    return this.#state.bounds.Y;
  }

  set Top(value: number) {
    this.Location = new Point(this.Left, value);
  }

  /** The outer width. */
  get Width(): number {
    return this.#state.bounds.Width;
  }

  set Width(value: number) {
    this.Size = new Size(value, this.Height);
  }

  /** The outer height. */
  get Height(): number {
    return this.#state.bounds.Height;
  }

  set Height(value: number) {
    this.Size = new Size(this.Width, value);
  }

  /** `Left + Width`. */
  get Right(): number {
    return this.#state.bounds.Right;
  }

  /** `Top + Height`. */
  get Bottom(): number {
    return this.#state.bounds.Bottom;
  }

  /** The size within the border, title bar and menu. */
  get ClientSize(): Size {
    return clientSizeOf(this);
  }

  set ClientSize(value: Size) {
    checkNotNull(value, "value");
    this.Size = Size.Add(value, frameSizeOf(this));
  }

  /** `ClientSize`, at (0, 0). */
  get ClientRectangle(): Rectangle {
    return new Rectangle(Point.Empty, this.ClientSize);
  }

  /** The part of the client area that docked children share. */
  get DisplayRectangle(): Rectangle {
    return inset(this.ClientRectangle, this.Padding);
  }

  /** The size that the content needs. */
  get PreferredSize(): Size {
    return this[contentSize]();
  }

  /** The shape of the mouse pointer over it. Until it is set, or after it is set to null, it is the parent's. */
  get Cursor(): Cursor {
    return cursorOf(this);
  }

  set Cursor(value: Cursor | null) {
    setCursor(this, value);
  }

  /** The edges of the parent from which it keeps its distance. Setting it ends docking. */
  get Anchor(): AnchorStyles {
    return this.#state.anchor;
  }

  set Anchor(value: AnchorStyles) {
    setAnchor(this, value);
  }

  /** The edge of the parent that it fills. */
  get Dock(): DockStyle {
    return this.#state.dock;
  }

  set Dock(value: DockStyle) {
    setDock(this, value);
  }

  /** Whether it and all that holds it are shown. So it is false until the form is, whatever was set. */
  get Visible(): boolean {
    return this.#state.isVisible && (this.Parent?.Visible ?? true);
  }

  set Visible(value: boolean) {
    setVisible(this, value);
  }

  /** Whether it and all that holds it take input. */
  get Enabled(): boolean {
    return this.#state.isEnabled && (this.Parent?.Enabled ?? true);
  }

  set Enabled(value: boolean) {
    setEnabled(this, value);
  }

  /** The font. Until it is set, or after it is set to null, it is the parent's. */
  get Font(): Font {
    return this.#state.style.font ?? this.Parent?.Font ?? stockFont;
  }

  set Font(value: Font | null) {
    setFont(this, value);
  }

  /** The colour of text. Until it is set, or after it is set to `Color.Empty`, it is the parent's. */
  get ForeColor(): Color {
    return foreColorOf(this);
  }

  set ForeColor(value: Color) {
    setColor(this, "foreColor", value);
  }

  /** The colour behind. Until it is set, or after it is set to `Color.Empty`, it is the parent's, or white for a field. */
  get BackColor(): Color {
    return backColorOf(this);
  }

  set BackColor(value: Color) {
    setColor(this, "backColor", value);
  }

  /** Its place in the tab order among its siblings. By default, the order of adding. */
  get TabIndex(): number {
    return this.#state.tabIndex ?? 0;
  }

  set TabIndex(value: number) {
    checkNonNegative(value, "value");
    this.#state.tabIndex = value;
    markChanged(this);
  }

  /** Whether it gets the keys. In a window that is not open, whether it would. */
  get Focused(): boolean {
    return hasFocus(this);
  }

  /** Whether it, or a control that it holds, is focused. */
  get ContainsFocus(): boolean {
    return (
      ancestryOf(focusedBeside(this) ?? windowOf(this) ?? null).includes(this) && hasFocus(focusedBeside(this) ?? this)
    );
  }

  /** Whether it is visible and enabled. */
  get CanFocus(): boolean {
    return this.Visible && this.Enabled;
  }

  /** Whether it is also of a kind that takes the focus. */
  get CanSelect(): boolean {
    return this.Visible && canSelect(this);
  }

  /** Whether it has children. */
  get HasChildren(): boolean {
    return this.#state.children.length > 0;
  }

  /** The outermost form that holds it, or null. */
  get TopLevelControl(): Control | null {
    return windowOf(this) ?? null;
  }

  /** Whether it has been in an open window. */
  get IsHandleCreated(): boolean {
    return this.#state.isCreated && !this.#isDisposed;
  }

  /** The same as `IsHandleCreated`. */
  get Created(): boolean {
    return this.IsHandleCreated;
  }

  /** Whether it has been disposed. */
  get IsDisposed(): boolean {
    return this.#isDisposed;
  }

  /** Sets the position and the size at once. */
  SetBounds(x: number, y: number, width: number, height: number): void {
    place(this, new Rectangle(x, y, width, height));
  }

  /** Sets `Visible`. */
  Show(): void {
    this.Visible = true;
  }

  /** Clears `Visible`. */
  Hide(): void {
    this.Visible = false;
  }

  /** Puts it on top of its siblings. */
  BringToFront(): void {
    this.Parent?.Controls.SetChildIndex(this, 0);
  }

  /** Puts it below its siblings. */
  SendToBack(): void {
    this.Parent?.Controls.SetChildIndex(this, -1);
  }

  /** Gives it the focus, and returns whether that worked. */
  Focus(): boolean {
    const isFocused = moveFocus(this, true);
    if (isFocused && this.Visible) activate(windowOf(this) ?? null);
    return isFocused;
  }

  /**
   * Selects the control after `ctl`, or before it, and returns whether there is one.
   * @param nested Whether the search enters the children's children.
   * @param wrap Whether it goes on from the other end.
   */
  SelectNextControl(
    ctl: Control | null,
    forward: boolean,
    tabStopOnly: boolean,
    nested: boolean,
    wrap: boolean,
  ): boolean {
    const next = nextToSelect(this, ctl, { forward, tabStopOnly, nested, wrap });
    next?.Select();
    return next !== undefined;
  }

  /** The control after `ctl` in the tab order, or before it, or null. */
  GetNextControl(ctl: Control | null, forward: boolean): Control | null {
    const order = forward ? tabOrder(this) : tabOrder(this).reverse();
    return order[order.indexOf(ctl as Control) + 1] ?? null;
  }

  /** Whether it holds the control, at any depth. */
  Contains(ctl: Control | null): boolean {
    return ancestryOf(ctl?.Parent ?? null).includes(this);
  }

  /** The topmost child at a point of the client area, or null. */
  GetChildAtPoint(pt: Point): Control | null {
    return this.#state.children.find((child) => child.Bounds.Contains(pt)) ?? null;
  }

  /** Scales the bounds of the control and of all that it holds. */
  Scale(factor: SizeF): void;
  /** The same, by one ratio, or by one across and one down. */
  Scale(dx: number, dy?: number): void;
  Scale(factor: SizeF | number, dy?: number): void {
    scale(this, typeof factor === "number" ? new SizeF(factor, dy ?? factor) : usable(factor, SizeF, "factor"));
  }

  /** Empties `Text`. */
  ResetText(): void {
    this.Text = "";
  }

  /** Goes back to the parent's back colour. */
  ResetBackColor(): void {
    this.BackColor = Color.Empty;
  }

  /** Goes back to the parent's text colour. */
  ResetForeColor(): void {
    this.ForeColor = Color.Empty;
  }

  /** Gives it the focus, if it can take it. */
  Select(): void {
    if (canSelect(this)) moveFocus(this);
  }

  /** The form that holds it, or null. */
  FindForm(): Form | null {
    return isForm(this) ? this : (this.Parent?.FindForm() ?? null);
  }

  /** Turns a position on the page into one in the client area. */
  PointToClient(p: Point): Point {
    return Point.Subtract(usable(p, Point, "p"), new Size(clientOrigin(this)));
  }

  /** Turns a position in the client area into one on the page, which stands for the screen. */
  PointToScreen(p: Point): Point {
    return Point.Add(usable(p, Point, "p"), new Size(clientOrigin(this)));
  }

  /** Turns a rectangle on the page into one in the client area. */
  RectangleToClient(r: Rectangle): Rectangle {
    return new Rectangle(this.PointToClient(usable(r, Rectangle, "r").Location), r.Size);
  }

  /** Turns a rectangle in the client area into one on the page. */
  RectangleToScreen(r: Rectangle): Rectangle {
    return new Rectangle(this.PointToScreen(usable(r, Rectangle, "r").Location), r.Size);
  }

  /** Holds off anchoring and docking until `ResumeLayout`. Calls nest. */
  SuspendLayout(): void {
    this.#state.layoutHolds++;
  }

  /** Ends `SuspendLayout`. With false, as designer code passes, the children stay where they are and anchor from there. */
  ResumeLayout(performLayout = true): void {
    resumeLayout(this, performLayout);
  }

  /** Anchors and docks all the children now, whichever one has changed. */
  PerformLayout(affectedControl: Control | null, affectedProperty: string | null): void;
  /** Anchors and docks the children now. */
  PerformLayout(): void;
  PerformLayout(): void {
    layOut(this);
  }

  /** Has the control, or a part of it, painted again when the present handler returns. */
  Invalidate(rc?: Rectangle | Region, invalidateChildren?: boolean): void;
  /** Has the control painted again, and with true all that it holds. */
  Invalidate(invalidateChildren: boolean): void;
  Invalidate(what?: Rectangle | Region | boolean, invalidateChildren = what === true): void {
    invalidate(this, what instanceof Rectangle ? what : undefined);
    if (invalidateChildren) for (const control of treeOf(this).slice(1)) invalidate(control);
  }

  /** Paints, and shows all changes on the page, without waiting for the present handler to return. */
  Update(): void {
    updatePage();
  }

  /** `Invalidate(true)`, then `Update()`. */
  Refresh(): void {
    this.Invalidate(true);
    this.Update();
  }

  /** A Graphics for the client area. What it draws stays until the control is next painted. */
  CreateGraphics(): Graphics {
    return createGraphics(this);
  }

  /** Disposes the children, and leaves the parent. An override that declares `disposing` gets true. */
  override Dispose(disposing?: boolean): void;
  override Dispose(): void {
    if (this.#isDisposed) return;
    this.#isDisposed = true;
    this.Parent = null;
    for (const child of this.Controls) child.Dispose();
    this.#state.picture?.release();
    this.#state.picture = null;
    super.Dispose();
  }

  /** The type, and the text if there is any. */
  override ToString(): string {
    return this.Text === "" ? super.ToString() : `${super.ToString()}, Text: ${this.Text}`;
  }

  /** Switches styles on or off. {@link ControlStyles} tells which have an effect. */
  protected SetStyle(flag: ControlStyles, value: boolean): void {
    const flipped = (value ? ~this.#usualStyles() : this.#usualStyles()) & flag;
    this.#state.flippedStyles = (this.#state.flippedStyles & ~flag) | flipped;
  }

  /** Whether the styles are all on. */
  protected GetStyle(flag: ControlStyles): boolean {
    return ((this.#usualStyles() ^ this.#state.flippedStyles) & flag) === flag;
  }

  /** Makes the collection for `Controls`. It is called before a subclass's fields exist. */
  protected CreateControlsInstance(): ControlCollection {
    return new ControlCollection(this);
  }

  /** Paints the control again. */
  protected UpdateStyles(): void {
    this.Invalidate(true);
  }

  /** Erases what was painted before. Override it to do nothing, and painting adds to what is there. */
  protected OnPaintBackground(pevent: PaintEventArgs): void {
    erase(this, pevent.Graphics);
  }

  /** Whether a key raises KeyDown here, rather than move the focus or press a button. */
  protected IsInputKey(keyData: Keys): boolean {
    return wantsKey(this, keyData);
  }

  /** Is offered each key first, from the focused control outwards, and returns whether it was used, as by a shortcut. */
  protected ProcessCmdKey(msg: Ref<Message>, keyData: Keys): boolean {
    return runsShortcut(this, keyData) || (this.Parent?.ProcessCmdKey(msg, keyData) ?? false);
  }

  /** Is offered each key that is no input key, from the focused control outwards, and returns whether it was used. */
  protected ProcessDialogKey(keyData: Keys): boolean {
    return this.Parent?.ProcessDialogKey(keyData) ?? false;
  }

  get [traits](): Traits {
    return { takesFocus: this.#state.children.length === 0 };
  }

  get [insets](): Sides {
    // The widths of the border styles happen to be their numbers.
    const width = this[traits].border?.value ?? 0;
    return [width, width, width, width];
  }

  [view](): SceneView {
    return { ...commonView(this, (method) => this.#overrides(method)), ...this[look]() };
  }

  [look](): Look {
    return { kind: "panel", role: "", scroll: [0, 0], extent: null };
  }

  [receive](_input: Input): void {
    // A plain control leaves all input to its handlers.
  }

  [arrange](): void {
    anchorAndDock(this);
  }

  [contentSize](): Size {
    if (!this.HasChildren) return this.Size;
    return Size.Add(
      Size.Add(extentOfChildren(this, true), new Size(this.Padding.Right, this.Padding.Bottom)),
      frameSizeOf(this),
    );
  }

  [menuBar](): Bar | null {
    return null;
  }

  [scaleContent]?(factor: SizeF): void;

  [paintsItself](): boolean {
    return this.#overrides("OnPaint") || this.#overrides("OnPaintBackground");
  }

  [handlersChanged](): void {
    markChanged(this);
  }

  [inspect](): string {
    return `${this.GetType().Name} ${JSON.stringify(this.Text)} ${this.Bounds.ToString()}`;
  }

  #usualStyles(): ControlStyles {
    const { StandardClick, StandardDoubleClick, Selectable } = ControlStyles;
    return StandardClick | StandardDoubleClick | (this[traits].takesFocus ? Selectable : 0);
  }

  #overrides(method: string): boolean {
    return Reflect.get(this, method) !== Reflect.get(Control.prototype, method);
  }
}
