import type { CancelEventArgs } from "../../ComponentModel/CancelEventArgs.js";
import { defineEvents, raise } from "../../ComponentModel/internal/events/events.js";
import type { Handler } from "../../ComponentModel/Handler.js";
import { cssFont } from "../../Drawing/Font.js";
import { Size } from "../../Drawing/Size.js";
import { SizeF } from "../../Drawing/SizeF.js";
import { checkEnum } from "../../Enum.js";
import type { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { AutoScaleMode } from "./AutoScaleMode.js";
import type { Button } from "./Button.js";
import { CloseReason } from "./CloseReason.js";
import { Control } from "./Control.js";
import { chooseItem, menuViews } from "./internal/controls/menus.js";
import { insets, receive, stateOf, traits, treeOf, type Insets, type Traits } from "./internal/controls/state.js";
import { pixelsOf } from "./internal/controls/text-size.js";
import { frameOf, MENU_HEIGHT } from "./internal/controls/window-frame.js";
import { WindowLife } from "./internal/controls/window-life.js";
import type { Input, View } from "./internal/desktop/protocol.js";
import { idOf, markChanged, view } from "./internal/desktop/scene.js";
import { activate, activateTopmost, activeForm, isBlocked, isOpen, openForms } from "./internal/desktop/windows.js";
import { DialogResult } from "./DialogResult.js";
import { showExceptionIn } from "./internal/dialogs/message-form.js";
import { FormBorderStyle } from "./FormBorderStyle.js";
import type { FormClosedEventArgs } from "./FormClosedEventArgs.js";
import type { FormClosingEventArgs } from "./FormClosingEventArgs.js";
import { FormStartPosition } from "./FormStartPosition.js";
import type { MainMenu } from "./MainMenu.js";
import { owner } from "./Menu.js";

/** The member through which Application reaches the life of a form's window. */
export const life = Symbol("life");

const CASCADE_STEP = 26;

export interface Form {
  /** Adds a handler that is called before the form is first seen. */
  add_Load(handler: Handler): void;
  /** Removes a handler of Load. */
  remove_Load(handler: Handler): void;
  /** Adds a handler that is called once the form is open and active. */
  add_Shown(handler: Handler): void;
  /** Removes a handler of Shown. */
  remove_Shown(handler: Handler): void;
  /** Adds a handler that is called when it becomes the active window. */
  add_Activated(handler: Handler): void;
  /** Removes a handler of Activated. */
  remove_Activated(handler: Handler): void;
  /** Adds a handler that is called when it stops being the active window. */
  add_Deactivate(handler: Handler): void;
  /** Removes a handler of Deactivate. */
  remove_Deactivate(handler: Handler): void;
  /** Adds a handler that is called before it closes, and can keep it open. */
  add_Closing(handler: Handler<CancelEventArgs>): void;
  /** Removes a handler of Closing. */
  remove_Closing(handler: Handler<CancelEventArgs>): void;
  /** Adds a handler that is called after Closing, and can keep it open too. */
  add_FormClosing(handler: Handler<FormClosingEventArgs>): void;
  /** Removes a handler of FormClosing. */
  remove_FormClosing(handler: Handler<FormClosingEventArgs>): void;
  /** Adds a handler that is called when it has closed. */
  add_Closed(handler: Handler): void;
  /** Removes a handler of Closed. */
  remove_Closed(handler: Handler): void;
  /** Adds a handler that is called after Closed. */
  add_FormClosed(handler: Handler<FormClosedEventArgs>): void;
  /** Removes a handler of FormClosed. */
  remove_FormClosed(handler: Handler<FormClosedEventArgs>): void;
}

/**
 * A window, shown in the user's browser. Until it is run or shown as a dialog it is a plain object, which tests can use.
 *
 * @example
 * ```ts
 * import { Button, DialogResult, Form } from "tscorlib/System/Windows/Forms";
 *
 * const dialog = new Form();
 * const ok = new Button();
 * ok.DialogResult = DialogResult.OK;
 * dialog.Controls.Add(ok);
 * // Stands in for the user.
 * dialog.add_Shown(() => ok.PerformClick());
 * console.log(`${dialog.ShowDialog()}`); // OK
 * ```
 */
export class Form extends Control {
  static override [fullName] = "System.Windows.Forms.Form";

  static {
    defineEvents(this, "Load", "Shown", "Activated", "Deactivate", "Closing", "FormClosing", "Closed", "FormClosed");
  }

  readonly [life] = new WindowLife(this, showException);

  /** Whether the form gets each key event before the focused control does. */
  KeyPreview = false;
  /** Where the window first appears. */
  StartPosition: FormStartPosition = FormStartPosition.WindowsDefaultLocation;
  /** The least size to which the user can resize the window. */
  MinimumSize: Size = Size.Empty;
  /** The greatest size to which the user can resize the window. 0 is no limit. */
  MaximumSize: Size = Size.Empty;
  /** The form that this one belongs to, and stays above. `ShowDialog` and `Show` set it. */
  Owner: Form | null = null;
  /** Set by designer code. It has no effect, since the browser's zoom does the scaling. */
  AutoScaleBaseSize: Size = new Size(5, 13);
  /** Set by designer code. It has no effect. */
  AutoScaleDimensions: SizeF = SizeF.Empty;
  /** Set by designer code. It has no effect. */
  AutoScaleMode: AutoScaleMode = AutoScaleMode.Inherit;
  /** Set by designer code. It has no effect, since windows have no such button. */
  MaximizeBox = true;
  /** Set by designer code. It has no effect, since windows have no such button. */
  MinimizeBox = true;
  /** Set by designer code. It has no effect, since the page has no task bar. */
  ShowInTaskbar = true;
  /** Set by designer code. It has no effect, since windows have no icon. */
  ShowIcon = true;

  #dialogResult = DialogResult.None;
  #controlBox = true;
  #topMost = false;
  #formBorderStyle = FormBorderStyle.Sizable;
  #menu: MainMenu | null = null;
  #acceptButton: Button | null = null;
  #cancelButton: Button | null = null;
  /** Whether the program chose the client size rather than the outer one, so that a change of frame must keep it. */
  #keepsClientSize = false;
  #wasMoved = false;

  constructor() {
    super();
    stateOf(this).isVisible = false;
  }

  /** The window that has the input, or null. */
  static get ActiveForm(): Form | null {
    return activeForm();
  }

  /** 300 by 300. */
  protected override get DefaultSize(): Size {
    return new Size(300, 300);
  }

  /** The answer of a dialog. Any value but `None` ends it when the present handler returns. */
  get DialogResult(): DialogResult {
    return this.#dialogResult;
  }

  set DialogResult(value: DialogResult) {
    checkEnum(value, DialogResult, "value");
    this.#dialogResult = value;
    markChanged(this);
  }

  /** Whether the title bar has a close button. */
  get ControlBox(): boolean {
    return this.#controlBox;
  }

  set ControlBox(value: boolean) {
    this.#controlBox = value;
    markChanged(this);
  }

  /** The frame. */
  get FormBorderStyle(): FormBorderStyle {
    return this.#formBorderStyle;
  }

  set FormBorderStyle(value: FormBorderStyle) {
    checkEnum(value, FormBorderStyle, "value");
    this.#reframe(() => (this.#formBorderStyle = value));
  }

  /** The menu bar. */
  get Menu(): MainMenu | null {
    return this.#menu;
  }

  set Menu(value: MainMenu | null) {
    if (this.#menu) this.#menu[owner] = null;
    if (value) value[owner] = this;
    this.#reframe(() => (this.#menu = value ?? null));
  }

  /** The button that Enter presses. It is not given a DialogResult. */
  get AcceptButton(): Button | null {
    return this.#acceptButton;
  }

  set AcceptButton(value: Button | null) {
    this.#acceptButton = value ?? null;
    treeOf(this).forEach(markChanged);
  }

  /** The button that Escape presses. If its DialogResult is `None`, it becomes `Cancel`. */
  get CancelButton(): Button | null {
    return this.#cancelButton;
  }

  set CancelButton(value: Button | null) {
    this.#cancelButton = value ?? null;
    if (value?.DialogResult === DialogResult.None) value.DialogResult = DialogResult.Cancel;
  }

  /** The control that has the focus, or null. */
  get ActiveControl(): Control | null {
    return stateOf(this).focused;
  }

  set ActiveControl(value: Control | null) {
    value?.Focus();
  }

  /** Whether it is being shown by `ShowDialog`. */
  get Modal(): boolean {
    return this[life].isModal;
  }

  /** Whether the window is shown. Setting it opens a form that is not open, as a modeless one. */
  override get Visible(): boolean {
    return super.Visible;
  }

  override set Visible(value: boolean) {
    if (value && !isOpen(this)) this[life].open();
    else if (value !== this.Visible) {
      super.Visible = value;
      if (value) activate(this);
    }
    if (!activeForm()?.Visible) activateTopmost();
  }

  /** Whether the window stays above the page's other windows, unless a dialog blocks it. */
  get TopMost(): boolean {
    return this.#topMost;
  }

  set TopMost(value: boolean) {
    this.#topMost = value;
    markChanged(this);
  }

  /** The size within the border, title bar and menu. */
  override get ClientSize(): Size {
    return super.ClientSize;
  }

  override set ClientSize(value: Size) {
    super.ClientSize = value;
    this.#keepsClientSize = true;
  }

  /** Sets the position on the page and the outer size at once. */
  override SetBounds(x: number, y: number, width: number, height: number): void {
    if (width !== this.Width || height !== this.Height) this.#keepsClientSize = false;
    if (isOpen(this) && (x !== this.Left || y !== this.Top)) this.#wasMoved = true;
    super.SetBounds(x, y, width, height);
  }

  /** Opens the window, and returns at once. It is on the page while a message loop runs. */
  override Show(ownerForm: Form | null = null): void {
    this.Owner = ownerForm ?? this.Owner;
    this.Visible = true;
  }

  /**
   * Opens the window, and blocks until it has a DialogResult. The other windows take no input meanwhile. Afterwards the
   * form is hidden rather than disposed, so it can be read, and shown again.
   * @throws {@link InvalidOperationException} when it is visible, disabled or modal already.
   */
  ShowDialog(ownerForm: Form | null = null): DialogResult {
    this.Owner = ownerForm ?? this.Owner;
    return this[life].runModal();
  }

  /** Closes the window, unless a Closing handler cancels. A modeless form is disposed, and a dialog answers `Cancel`. */
  Close(): void {
    this[life].close(CloseReason.UserClosing);
  }

  /** Brings the window to the front. */
  Activate(): void {
    activate(this);
  }

  /** Brings the window to the front, and makes it the active one. */
  override BringToFront(): void {
    activate(this);
  }

  /** Makes it the active window, and returns whether that worked. */
  override Focus(): boolean {
    activate(this);
    return activeForm() === this;
  }

  /** Takes the window away without asking, and disposes its controls. An override that declares `disposing` gets true. */
  override Dispose(disposing?: boolean): void;
  override Dispose(): void {
    if (isOpen(this)) this[life].dismiss();
    for (const owned of openForms()) if (owned.Owner === this) owned.Dispose();
    super.Dispose();
  }

  /** Raises Load. */
  protected OnLoad(e: EventArgs): void {
    raise(this, "Load", e);
  }

  /** Raises Shown. */
  protected OnShown(e: EventArgs): void {
    raise(this, "Shown", e);
  }

  /** Raises Activated. */
  protected OnActivated(e: EventArgs): void {
    raise(this, "Activated", e);
  }

  /** Raises Deactivate. */
  protected OnDeactivate(e: EventArgs): void {
    raise(this, "Deactivate", e);
  }

  /** Raises Closing. */
  protected OnClosing(e: CancelEventArgs): void {
    raise(this, "Closing", e);
  }

  /** Raises FormClosing. */
  protected OnFormClosing(e: FormClosingEventArgs): void {
    raise(this, "FormClosing", e);
  }

  /** Raises Closed. */
  protected OnClosed(e: EventArgs): void {
    raise(this, "Closed", e);
  }

  /** Raises FormClosed. */
  protected OnFormClosed(e: FormClosedEventArgs): void {
    raise(this, "FormClosed", e);
  }

  override get [traits](): Traits {
    return { isForm: true };
  }

  override get [insets](): Insets {
    const { border, title } = frameOf(this.#formBorderStyle);
    return [border, border + title + (this.#menu ? MENU_HEIGHT : 0), border, border];
  }

  override [view](): View {
    const { border, title, isResizable } = frameOf(this.#formBorderStyle);
    const { focused, isAlert } = stateOf(this);
    return {
      ...super[view](),
      kind: "form",
      font: cssFont(this.Font, pixelsOf(this.Font)),
      frame: [border, title, this.#menu ? MENU_HEIGHT : 0],
      cascade: this.#cascade(),
      resizable: isResizable,
      closable: this.ControlBox,
      modal: this.Modal,
      isAlert,
      blocked: isBlocked(this),
      focus: focused ? idOf(focused) : 0,
      menu: this.#menu ? menuViews(this.#menu) : [],
    };
  }

  override [receive](input: Input): void {
    if (input.type === "close" && this.ControlBox) this.Close();
    if (input.type === "menu" && this.#menu) chooseItem(this.#menu, input.path);
    if (input.type === "centred" && this.#cascade() !== null)
      super.SetBounds(input.x, input.y, this.Width, this.Height);
    if (input.type !== "place") return;
    const { Width, Height } = frameOf(this.#formBorderStyle).isResizable ? new Size(input.width, input.height) : this;
    this.#wasMoved = true;
    this.SetBounds(
      input.x,
      input.y,
      Math.max(Math.min(Width, this.MaximumSize.Width || Infinity), this.MinimumSize.Width),
      Math.max(Math.min(Height, this.MaximumSize.Height || Infinity), this.MinimumSize.Height),
    );
  }

  /** How far from the centre the page is to put the window, or null when its own bounds place it. */
  #cascade(): number | null {
    if (this.#wasMoved || this.StartPosition === FormStartPosition.Manual) return null;
    const isCentred =
      this.StartPosition === FormStartPosition.CenterScreen || this.StartPosition === FormStartPosition.CenterParent;
    return isCentred ? 0 : openForms().indexOf(this) * CASCADE_STEP;
  }

  #reframe(change: () => void): void {
    const client = this.ClientSize;
    change();
    if (this.#keepsClientSize || isOpen(this)) this.ClientSize = client;
    this.PerformLayout();
    this.Invalidate();
  }
}

export function showException(error: unknown): void {
  showExceptionIn(new Form(), error);
}
