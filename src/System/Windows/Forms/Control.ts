import type { CancelEventArgs } from "../../ComponentModel/CancelEventArgs.js";
import { Component } from "../../ComponentModel/Component.js";
import { defineEvents, handlersChanged, raise } from "../../ComponentModel/events/events.js";
import { checkColor, type Color } from "../../Drawing/Color.js";
import { Font } from "../../Drawing/Font.js";
import { FontFamily } from "../../Drawing/FontFamily.js";
import type { Graphics } from "../../Drawing/Graphics.js";
import { Point } from "../../Drawing/Point.js";
import { Rectangle } from "../../Drawing/Rectangle.js";
import { usable } from "../../Drawing/rendering/lifetime.js";
import { Size } from "../../Drawing/Size.js";
import { SystemColors } from "../../Drawing/SystemColors.js";
import { checkEnum } from "../../Enum.js";
import { EventArgs } from "../../EventArgs.js";
import { checkNonNegative, checkNotNull, checkRange, checkString } from "../../runtime/guards.js";
import { fullName, inspect } from "../../runtime/symbols.js";
import { AnchorStyles } from "./AnchorStyles.js";
import { ControlCollection } from "./ControlCollection.js";
import type { ControlEvents } from "./ControlEvents.js";
import { commonView, HOVER_EVENTS, type OwnStyle } from "./controls/appearance.js";
import { CONTROL_EVENTS } from "./controls/event-names.js";
import { moveFocus, settleFocus } from "./controls/focus.js";
import { layOut, place, rememberPlace } from "./controls/layout.js";
import { createGraphics, invalidate, paintsItself } from "./controls/painting.js";
import { clientOrigin } from "./controls/screen.js";
import { insets, isForm, receive, stateOf, traits, treeOf, type Insets, type Traits } from "./controls/state.js";
import type { ControlStyles } from "./ControlStyles.js";
import { Cursor } from "./Cursor.js";
import { Cursors } from "./Cursors.js";
import { updatePage } from "./desktop/message-loop.js";
import type { Input, View } from "./desktop/protocol.js";
import { markChanged, view } from "./desktop/scene.js";
import { DockStyle } from "./DockStyle.js";
import type { Form } from "./Form.js";
import type { KeyEventArgs } from "./KeyEventArgs.js";
import type { KeyPressEventArgs } from "./KeyPressEventArgs.js";
import type { MouseEventArgs } from "./MouseEventArgs.js";
import { Padding } from "./Padding.js";
import type { PaintEventArgs } from "./PaintEventArgs.js";

const DEFAULT_ANCHOR = AnchorStyles.Top | AnchorStyles.Left;
const ALL_ANCHORS = 15;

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
  readonly #style: OwnStyle = { font: null, foreColor: null, backColor: null, cursor: null };
  #padding = Padding.Empty;
  #name = "";
  #text = "";
  #accessibleName: string | null = null;
  #anchor = DEFAULT_ANCHOR;
  #dock = DockStyle.None;
  #isEnabled = true;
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
    const [left, top, right, bottom] = this[insets];
    return new Size(Math.max(0, this.Width - left - right), Math.max(0, this.Height - top - bottom));
  }

  set ClientSize(value: Size) {
    checkNotNull(value, "value");
    const [left, top, right, bottom] = this[insets];
    this.Size = new Size(value.Width + left + right, value.Height + top + bottom);
  }

  /** `ClientSize`, at (0, 0). */
  get ClientRectangle(): Rectangle {
    return new Rectangle(Point.Empty, this.ClientSize);
  }

  /** The part of the client area that docked children share. */
  get DisplayRectangle(): Rectangle {
    const [{ Width, Height }, { Left, Top, Right, Bottom }] = [this.ClientSize, this.#padding];
    return Rectangle.FromLTRB(Left, Top, Width - Right, Height - Bottom);
  }

  /** The room that docked children, and the text of a label or a button, leave at the edges. */
  get Padding(): Padding {
    return this.#padding.copy();
  }

  set Padding(value: Padding) {
    this.#padding = usable(value, Padding, "value").copy();
    markChanged(this);
    layOut(this);
  }

  /** The shape of the mouse pointer over it. Until it is set, or after it is set to null, it is the parent's. */
  get Cursor(): Cursor {
    return this.#style.cursor ?? this.Parent?.Cursor ?? Cursors.Default;
  }

  set Cursor(value: Cursor | null) {
    this.#style.cursor = value && usable(value, Cursor, "value");
    markChanged(this);
  }

  /** The edges of the parent from which it keeps its distance. Setting it ends docking. */
  get Anchor(): AnchorStyles {
    return this.#anchor;
  }

  set Anchor(value: AnchorStyles) {
    checkRange(value, 0, ALL_ANCHORS, "value");
    if (value !== DEFAULT_ANCHOR) this.#dock = DockStyle.None;
    this.#anchor = value;
    rememberPlace(this);
    layOut(this.Parent);
  }

  /** The edge of the parent that it fills. */
  get Dock(): DockStyle {
    return this.#dock;
  }

  set Dock(value: DockStyle) {
    checkEnum(value, DockStyle, "value");
    if (value !== DockStyle.None) this.#anchor = DEFAULT_ANCHOR;
    this.#dock = value;
    layOut(this.Parent);
  }

  /** Whether it and all that holds it are shown. So it is false until the form is, whatever was set. */
  get Visible(): boolean {
    return this.#state.isVisible && (this.Parent?.Visible ?? true);
  }

  set Visible(value: boolean) {
    if (value === this.#state.isVisible) return;
    this.#state.isVisible = value;
    layOut(this.Parent);
    this.#reachChanged();
    this.OnVisibleChanged(EventArgs.Empty);
  }

  /** Whether it and all that holds it take input. */
  get Enabled(): boolean {
    return this.#isEnabled && (this.Parent?.Enabled ?? true);
  }

  set Enabled(value: boolean) {
    if (value === this.#isEnabled) return;
    this.#isEnabled = value;
    this.#reachChanged();
    this.OnEnabledChanged(EventArgs.Empty);
  }

  /** The font. Until it is set, or after it is set to null, it is the parent's. */
  get Font(): Font {
    return this.#style.font ?? this.Parent?.Font ?? Control.DefaultFont;
  }

  set Font(value: Font | null) {
    this.#restyle({ font: value && usable(value, Font, "value") });
    for (const control of treeOf(this)) control.OnFontChanged(EventArgs.Empty);
  }

  /** The colour of text. Until it is set, or after it is set to `Color.Empty`, it is the parent's. */
  get ForeColor(): Color {
    return this.#style.foreColor ?? this.Parent?.ForeColor ?? SystemColors.ControlText;
  }

  set ForeColor(value: Color) {
    this.#restyle({ foreColor: checkColor(value, "value").IsEmpty ? null : value });
  }

  /** The colour behind. Until it is set, or after it is set to `Color.Empty`, it is the parent's, or white for a field. */
  get BackColor(): Color {
    return (
      this.#style.backColor ??
      (this[traits].isField ? SystemColors.Window : (this.Parent?.BackColor ?? SystemColors.Control))
    );
  }

  set BackColor(value: Color) {
    this.#restyle({ backColor: checkColor(value, "value").IsEmpty ? null : value });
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
    this.#state.layoutHolds = Math.max(0, this.#state.layoutHolds - 1);
    if (performLayout) layOut(this);
    else for (const child of this.#state.children) if (child.Dock === DockStyle.None) rememberPlace(child);
  }

  /** Anchors and docks the children now. */
  PerformLayout(): void {
    layOut(this);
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
    return commonView(
      this,
      this.#style,
      HOVER_EVENTS.some((event) => this.#overrides(`On${event}`)),
    );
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

  #restyle(changes: Partial<OwnStyle>): void {
    Object.assign(this.#style, changes);
    this.Invalidate(true);
  }

  #reachChanged(): void {
    treeOf(this).forEach(markChanged);
    const form = this.FindForm();
    if (form?.Visible) settleFocus(form);
  }
}

export function textOrEmpty(value: string | null | undefined): string {
  if (value != null) checkString(value, "value");
  return value ?? "";
}
