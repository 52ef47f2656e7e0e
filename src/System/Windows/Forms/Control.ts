import type { CancelEventArgs } from "../../ComponentModel/CancelEventArgs.js";
import { Component } from "../../ComponentModel/Component.js";
import { defineEvents, handlersChanged, raise } from "../../ComponentModel/internal/events/events.js";
import type { Color } from "../../Drawing/Color.js";
import { Font } from "../../Drawing/Font.js";
import { FontFamily } from "../../Drawing/FontFamily.js";
import type { Graphics } from "../../Drawing/Graphics.js";
import { Point } from "../../Drawing/Point.js";
import { Rectangle } from "../../Drawing/Rectangle.js";
import { usable } from "../../Drawing/internal/rendering/lifetime.js";
import { Size } from "../../Drawing/Size.js";
import { EventArgs } from "../../EventArgs.js";
import { checkNonNegative, checkNotNull } from "../../internal/runtime/guards.js";
import { fullName, inspect } from "../../internal/runtime/symbols.js";
import type { AnchorStyles } from "./AnchorStyles.js";
import { ControlCollection } from "./ControlCollection.js";
import type { ControlEvents } from "./ControlEvents.js";
import { commonView } from "./internal/controls/appearance.js";
import { CONTROL_EVENTS } from "./internal/controls/event-names.js";
import { moveFocus } from "./internal/controls/focus.js";
import * as layout from "./internal/controls/layout.js";
import { createGraphics, invalidate, paintsItself } from "./internal/controls/painting.js";
import { setEnabled, setVisible } from "./internal/controls/reach.js";
import { clientOrigin } from "./internal/controls/screen.js";
import {
  insets,
  isForm,
  receive,
  stateOf,
  traits,
  treeOf,
  type Insets,
  type Traits,
} from "./internal/controls/state.js";
import * as style from "./internal/controls/style.js";
import { textOrEmpty } from "./internal/controls/text.js";
import type { ControlStyles } from "./ControlStyles.js";
import { Cursor } from "./Cursor.js";
import { updatePage } from "./internal/desktop/message-loop.js";
import type { Input, View } from "./internal/desktop/protocol.js";
import { markChanged, view } from "./internal/desktop/scene.js";
import type { DockStyle } from "./DockStyle.js";
import type { Form } from "./Form.js";
import type { KeyEventArgs } from "./KeyEventArgs.js";
import type { KeyPressEventArgs } from "./KeyPressEventArgs.js";
import type { MouseEventArgs } from "./MouseEventArgs.js";
import { Padding } from "./Padding.js";
import type { PaintEventArgs } from "./PaintEventArgs.js";

// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It only merges the events into the class.
export interface Control extends ControlEvents {}

/**
 * The base of everything on a form, and of the form. Extend it and override `OnPaint` for a control of your own. Points,
 * sizes and rectangles are given out as copies, so assign a new one to change them.
 */
export class Control extends Component {
  static override [fullName] = "System.Windows.Forms.Control";

  static {
    defineEvents(this, ...CONTROL_EVENTS);
  }

  /** The font of a control whose form has none set: Microsoft Sans Serif at 8.25 points. */
  static readonly DefaultFont: Font = new Font(FontFamily.GenericSansSerif, 8.25);

  /** The children. */
  readonly Controls: ControlCollection = new ControlCollection(this);
  /** Anything that the program wants to keep with the control. */
  Tag: unknown = null;
  /** Whether moving the focus to this control, or from it, raises Validating. */
  CausesValidation = true;
  /** Set by designer code. It has no effect, since only flow and table layouts use it. */
  Margin: Padding = new Padding(3);
  /** It has no effect: painting is always shown only when it is complete. */
  protected DoubleBuffered = false;
  /** It has no effect: a control that paints is always painted whole after a resize. */
  protected ResizeRedraw = false;

  readonly #state = stateOf(this);
  #name = "";
  #text = "";
  #accessibleName: string | null = null;
  #isTabStop = true;
  #isDisposed = false;

  constructor() {
    super();
    this.#state.bounds = new Rectangle(Point.Empty, this.DefaultSize);
  }

  /** Where the mouse was on the page at the latest mouse event. */
  static get MousePosition(): Point {
    return Cursor.Position;
  }

  /** The size of a new control of this class. */
  protected get DefaultSize(): Size {
    return Size.Empty;
  }

  /** The name by which code finds the control. On the page it is the attribute `data-name`. */
  get Name(): string {
    return this.#name;
  }

  set Name(value: string | null) {
    this.#name = textOrEmpty(value);
    markChanged(this);
  }

  /** The caption or the content. It is always shown as text, never as markup. */
  get Text(): string {
    return this.#text;
  }

  set Text(value: string | null) {
    if (textOrEmpty(value) === this.#text) return;
    this.#text = textOrEmpty(value);
    markChanged(this);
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
    return layout.clientSizeOf(this);
  }

  set ClientSize(value: Size) {
    layout.setClientSize(this, value);
  }

  /** `ClientSize`, at (0, 0). */
  get ClientRectangle(): Rectangle {
    return new Rectangle(Point.Empty, this.ClientSize);
  }

  /** The part of the client area that docked children share. */
  get DisplayRectangle(): Rectangle {
    return layout.paddedArea(this);
  }

  /** The room that docked children, and the text of a label or a button, leave at the edges. */
  get Padding(): Padding {
    return this.#state.padding.copy();
  }

  set Padding(value: Padding) {
    layout.setPadding(this, value);
  }

  /** The shape of the mouse pointer over it. Until it is set, or after it is set to null, it is the parent's. */
  get Cursor(): Cursor {
    return style.cursorOf(this);
  }

  set Cursor(value: Cursor | null) {
    style.setCursor(this, value);
  }

  /** The edges of the parent from which it keeps its distance. Setting it ends docking. */
  get Anchor(): AnchorStyles {
    return this.#state.anchor;
  }

  set Anchor(value: AnchorStyles) {
    layout.setAnchor(this, value);
  }

  /** The edge of the parent that it fills. */
  get Dock(): DockStyle {
    return this.#state.dock;
  }

  set Dock(value: DockStyle) {
    layout.setDock(this, value);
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
    return this.#state.style.font ?? this.Parent?.Font ?? Control.DefaultFont;
  }

  set Font(value: Font | null) {
    style.setFont(this, value);
  }

  /** The colour of text. Until it is set, or after it is set to `Color.Empty`, it is the parent's. */
  get ForeColor(): Color {
    return style.foreColorOf(this);
  }

  set ForeColor(value: Color) {
    style.setColor(this, "foreColor", value);
  }

  /** The colour behind. Until it is set, or after it is set to `Color.Empty`, it is the parent's, or white for a field. */
  get BackColor(): Color {
    return style.backColorOf(this);
  }

  set BackColor(value: Color) {
    style.setColor(this, "backColor", value);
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

  /** Whether Tab stops at it, if it is of a kind that takes the focus. */
  get TabStop(): boolean {
    return this.#isTabStop;
  }

  set TabStop(value: boolean) {
    this.#isTabStop = value;
    markChanged(this);
  }

  /** Whether it is the focused control of its form. */
  get Focused(): boolean {
    return this.FindForm()?.ActiveControl === this;
  }

  /** Whether it has been disposed. */
  get IsDisposed(): boolean {
    return this.#isDisposed;
  }

  /** Sets the position and the size at once. */
  SetBounds(x: number, y: number, width: number, height: number): void {
    layout.place(this, new Rectangle(x, y, width, height));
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
    return moveFocus(this);
  }

  /** Gives it the focus, if it can take it. */
  Select(): void {
    this.Focus();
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

  /** Holds off anchoring and docking until `ResumeLayout`. Calls nest. */
  SuspendLayout(): void {
    this.#state.layoutHolds++;
  }

  /** Ends `SuspendLayout`. With false, as designer code passes, the children stay where they are and anchor from there. */
  ResumeLayout(performLayout = true): void {
    layout.resumeLayout(this, performLayout);
  }

  /** Anchors and docks the children now. */
  PerformLayout(): void {
    layout.layOut(this);
  }

  /** Has the control, or a part of it, painted again when the present handler returns. */
  Invalidate(rc?: Rectangle): void;
  /** Has the control painted again, and with true all that it holds. */
  Invalidate(invalidateChildren: boolean): void;
  Invalidate(what?: Rectangle | boolean): void {
    for (const control of what === true ? treeOf(this) : [this])
      invalidate(control, what instanceof Rectangle ? what : undefined);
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
    this.#state.raster = null;
    super.Dispose();
  }

  /** The type, and the text if there is any. */
  override ToString(): string {
    return this.Text === "" ? super.ToString() : `${super.ToString()}, Text: ${this.Text}`;
  }

  /** It has no effect: every control has each style that {@link ControlStyles} names. */
  protected SetStyle(_flag: ControlStyles, _value: boolean): void {
    // None of them can be switched off.
  }

  /** Raises SizeChanged, after Resize. */
  protected OnSizeChanged(e: EventArgs): void {
    this.OnResize(e);
    raise(this, "SizeChanged", e);
  }

  /** Raises LocationChanged, after Move. */
  protected OnLocationChanged(e: EventArgs): void {
    this.OnMove(e);
    raise(this, "LocationChanged", e);
  }

  /** Raises Click. */
  protected OnClick(e: EventArgs): void {
    raise(this, "Click", e);
  }

  /** Raises DoubleClick. */
  protected OnDoubleClick(e: EventArgs): void {
    raise(this, "DoubleClick", e);
  }

  /** Raises MouseClick. */
  protected OnMouseClick(e: MouseEventArgs): void {
    raise(this, "MouseClick", e);
  }

  /** Raises MouseDoubleClick. */
  protected OnMouseDoubleClick(e: MouseEventArgs): void {
    raise(this, "MouseDoubleClick", e);
  }

  /** Raises MouseDown. */
  protected OnMouseDown(e: MouseEventArgs): void {
    raise(this, "MouseDown", e);
  }

  /** Raises MouseUp. */
  protected OnMouseUp(e: MouseEventArgs): void {
    raise(this, "MouseUp", e);
  }

  /** Raises MouseMove. */
  protected OnMouseMove(e: MouseEventArgs): void {
    raise(this, "MouseMove", e);
  }

  /** Raises MouseWheel. */
  protected OnMouseWheel(e: MouseEventArgs): void {
    raise(this, "MouseWheel", e);
  }

  /** Raises MouseEnter. */
  protected OnMouseEnter(e: EventArgs): void {
    raise(this, "MouseEnter", e);
  }

  /** Raises MouseLeave. */
  protected OnMouseLeave(e: EventArgs): void {
    raise(this, "MouseLeave", e);
  }

  /** Raises KeyDown. */
  protected OnKeyDown(e: KeyEventArgs): void {
    raise(this, "KeyDown", e);
  }

  /** Raises KeyPress. */
  protected OnKeyPress(e: KeyPressEventArgs): void {
    raise(this, "KeyPress", e);
  }

  /** Raises KeyUp. */
  protected OnKeyUp(e: KeyEventArgs): void {
    raise(this, "KeyUp", e);
  }

  /** Raises Enter. */
  protected OnEnter(e: EventArgs): void {
    raise(this, "Enter", e);
  }

  /** Raises GotFocus. */
  protected OnGotFocus(e: EventArgs): void {
    raise(this, "GotFocus", e);
  }

  /** Raises Leave. */
  protected OnLeave(e: EventArgs): void {
    raise(this, "Leave", e);
  }

  /** Raises Validating. */
  protected OnValidating(e: CancelEventArgs): void {
    raise(this, "Validating", e);
  }

  /** Raises Validated. */
  protected OnValidated(e: EventArgs): void {
    raise(this, "Validated", e);
  }

  /** Raises LostFocus. */
  protected OnLostFocus(e: EventArgs): void {
    raise(this, "LostFocus", e);
  }

  /** Raises TextChanged. */
  protected OnTextChanged(e: EventArgs): void {
    raise(this, "TextChanged", e);
  }

  /** Raises FontChanged. */
  protected OnFontChanged(e: EventArgs): void {
    raise(this, "FontChanged", e);
  }

  /** Raises EnabledChanged. */
  protected OnEnabledChanged(e: EventArgs): void {
    raise(this, "EnabledChanged", e);
  }

  /** Raises VisibleChanged. */
  protected OnVisibleChanged(e: EventArgs): void {
    raise(this, "VisibleChanged", e);
  }

  /** Raises Move. */
  protected OnMove(e: EventArgs): void {
    raise(this, "Move", e);
  }

  /** Raises Resize. */
  protected OnResize(e: EventArgs): void {
    raise(this, "Resize", e);
  }

  /** Raises Paint. */
  protected OnPaint(e: PaintEventArgs): void {
    raise(this, "Paint", e);
  }

  /** Raises HandleCreated. */
  protected OnHandleCreated(e: EventArgs): void {
    raise(this, "HandleCreated", e);
  }

  get [traits](): Traits {
    return { takesFocus: this.#state.children.length === 0 };
  }

  get [insets](): Insets {
    return [0, 0, 0, 0];
  }

  [view](): View {
    return commonView(this, (method) => this.#overrides(method));
  }

  [receive](_input: Input): void {
    // A plain control has only the mouse and the keys.
  }

  [paintsItself](): boolean {
    return this.#overrides("OnPaint");
  }

  [handlersChanged](): void {
    markChanged(this);
  }

  [inspect](): string {
    return `${this.GetType().Name} ${JSON.stringify(this.Text)} ${this.Bounds.ToString()}`;
  }

  #overrides(method: string): boolean {
    return Reflect.get(this, method) !== Reflect.get(Control.prototype, method);
  }
}
