import { ArgumentException } from "../../ArgumentException.js";
import type { CancelEventArgs } from "../../ComponentModel/CancelEventArgs.js";
import type { Events } from "../../ComponentModel/Events.js";
import { defineEvents, fire, raise } from "../../ComponentModel/internal/events/events.js";
import { Color } from "../../Drawing/Color.js";
import { Icon } from "../../Drawing/Icon.js";
import { Point } from "../../Drawing/Point.js";
import type { Rectangle } from "../../Drawing/Rectangle.js";
import { Size } from "../../Drawing/Size.js";
import { SystemColors } from "../../Drawing/SystemColors.js";
import { checkEnum } from "../../Enum.js";
import { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { Button } from "./Button.js";
import { CloseReason } from "./CloseReason.js";
import { ContainerControl } from "./ContainerControl.js";
import type { Control } from "./Control.js";
import { DialogResult } from "./DialogResult.js";
import { DockStyle } from "./DockStyle.js";
import { FormBorderStyle } from "./FormBorderStyle.js";
import type { FormClosedEventArgs } from "./FormClosedEventArgs.js";
import type { FormClosingEventArgs } from "./FormClosingEventArgs.js";
import { FormStartPosition } from "./FormStartPosition.js";
import { FormWindowState } from "./FormWindowState.js";
import { becomeActiveChild, BY_TAB, moveFocus, nextToSelect } from "./internal/controls/focus.js";
import { pressesDialogButton } from "./internal/controls/keyboard.js";
import { anchorAndDock } from "./internal/controls/layout.js";
import { Checked, defineProperties, optional, real } from "./internal/controls/properties.js";
import { designScale } from "./internal/controls/scaling.js";
import {
  arrange,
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
import { clamp } from "./internal/controls/text.js";
import { commandsOf, frameOf, MENU_HEIGHT, runCommand } from "./internal/controls/window-frame.js";
import { life, WindowLife } from "./internal/controls/window-life.js";
import { imageId } from "./internal/desktop/images.js";
import { markChanged, partOf } from "./internal/desktop/scene.js";
import type { Look, Looks, Sides } from "./internal/desktop/views.js";
import { activate, activateTopmost, activeForm, isBlocked, isOpen, openForms } from "./internal/desktop/windows.js";
import { showExceptionIn } from "./internal/dialogs/message-form.js";
import { menuBar, menuEntry, type Bar } from "./internal/menus/entries.js";
import { barViews, pointAtBar } from "./internal/menus/tracking.js";
import { Keys } from "./Keys.js";
import type { MainMenu } from "./MainMenu.js";
import { arrangeChildren, MdiClient } from "./MdiClient.js";
import { MdiLayout } from "./MdiLayout.js";
import type { MenuStrip } from "./MenuStrip.js";
import { SizeGripStyle } from "./SizeGripStyle.js";

export interface Form extends Events<{
  /** Raised before the form is first seen. */
  Load: EventArgs;
  /** Raised by the message loop, once the form is open and active. */
  Shown: EventArgs;
  /** Raised when it becomes the active window. */
  Activated: EventArgs;
  /** Raised when it stops being the active window. */
  Deactivate: EventArgs;
  /** Raised before it closes. A handler can keep it open. */
  Closing: CancelEventArgs;
  /** Raised after Closing. A handler can keep it open too. */
  FormClosing: FormClosingEventArgs;
  /** Raised when it has closed. */
  Closed: EventArgs;
  /** Raised after Closed. */
  FormClosed: FormClosedEventArgs;
  /** Raised when the user starts to move or resize the window. */
  ResizeBegin: EventArgs;
  /** Raised when the user has moved or resized the window. */
  ResizeEnd: EventArgs;
  /** Raised when another child window becomes the active one. */
  MdiChildActivate: EventArgs;
}> {
  /** The answer of a dialog. Any value but `None` ends it when the present handler returns. */
  DialogResult: DialogResult;
  /** The button that Enter presses. It is not given a DialogResult. */
  AcceptButton: Button | null;
  /** The button that Escape presses. If its DialogResult is `None`, it becomes `Cancel`. */
  CancelButton: Button | null;
  /** Whether the form gets each key event before the focused control does. */
  KeyPreview: boolean;
  /** Where the window first appears. */
  StartPosition: FormStartPosition;
  /** Whether the window is maximised or minimised. A minimised window keeps its title bar, since there is no task bar. */
  WindowState: FormWindowState;
  /** The form that this one belongs to, stays above, and closes with. `ShowDialog` and `Show` set it. */
  Owner: Form | null;
  /** Whether the window stays above the page's other windows, unless a dialog blocks it. */
  TopMost: boolean;
  /** Whether it is a window of its own. Clear it to put the form inside another control. */
  TopLevel: boolean;
  /** Whether the title bar has buttons and an icon. */
  ControlBox: boolean;
  /** Whether the title bar has a button that maximises the window. */
  MaximizeBox: boolean;
  /** Whether the title bar has a button that minimises the window. */
  MinimizeBox: boolean;
  /** The icon in the title bar, or null. */
  Icon: Icon | null;
  /** Whether the icon is shown. */
  ShowIcon: boolean;
  /** From 0, for an invisible window, to 1. */
  Opacity: number;
  /** The size of an average character on the screen where a form of 2003 was designed. */
  AutoScaleBaseSize: Size;
  /** Whether the form is scaled from `AutoScaleBaseSize` to this screen when it opens. */
  AutoScale: boolean;
  /** Stored, with no effect: Alt leads to the first MenuStrip of the form. */
  MainMenuStrip: MenuStrip | null;
  /** Stored, with no effect. */
  HelpButton: boolean;
  /** Stored, with no effect. */
  ShowInTaskbar: boolean;
  /** Stored, with no effect. */
  SizeGripStyle: SizeGripStyle;
  /** Stored, with no effect. */
  TransparencyKey: Color;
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
export class Form extends ContainerControl {
  static override [fullName] = "System.Windows.Forms.Form";

  static {
    defineEvents(this, "Load", "Shown", "Activated", "Deactivate", "Closing", "FormClosing", "Closed", "FormClosed");
    defineEvents(this, "ResizeBegin", "ResizeEnd", "MdiChildActivate");
    defineProperties(this, {
      DialogResult: DialogResult.None,
      KeyPreview: false,
      StartPosition: FormStartPosition.WindowsDefaultLocation,
      Owner: optional(this),
      TopMost: false,
      TopLevel: true,
      ControlBox: true,
      MaximizeBox: true,
      MinimizeBox: true,
      Icon: optional(Icon),
      ShowIcon: true,
      Opacity: new Checked(1, (value, form) => clamp(real(1).check(value, form), 0, 1)),
      AutoScaleBaseSize: Size.Empty,
      AutoScale: true,
      MainMenuStrip: null,
      HelpButton: false,
      ShowInTaskbar: true,
      SizeGripStyle: SizeGripStyle.Auto,
      TransparencyKey: Color.Empty,
    });
    defineProperties(this, { AcceptButton: null, CancelButton: null }, (form) => {
      if (form.CancelButton?.DialogResult === DialogResult.None) form.CancelButton.DialogResult = DialogResult.Cancel;
      treeOf(form).forEach(markChanged);
    });
    defineProperties(this, { WindowState: FormWindowState.Normal }, (form) => {
      if (isOpen(form)) form[life].placement.applyState();
    });
  }

  readonly [life] = new WindowLife(this, showException);

  #formBorderStyle = FormBorderStyle.Sizable;
  #menu: MainMenu | null = null;
  #mdiClient: MdiClient | null = null;
  /** Whether the program chose the client size rather than the outer one, so that a change of frame must keep it. */
  #keepsClientSize = false;
  #isScaled = false;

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
    if (this.#menu) this.#menu[partOf] = null;
    if (value) value[partOf] = this;
    this.#reframe(() => (this.#menu = value ?? null));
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
    else if (value !== stateOf(this).isVisible) {
      super.Visible = value;
      if (value) this.Activate();
    }
    if (!activeForm()?.Visible) activateTopmost();
  }

  /** The size within the border, title bar and menu. */
  override get ClientSize(): Size {
    return super.ClientSize;
  }

  override set ClientSize(value: Size) {
    super.ClientSize = value;
    this.#keepsClientSize = true;
  }

  /** The same as `Location`, since the page has no task bar. */
  get DesktopLocation(): Point {
    return this.Location;
  }

  set DesktopLocation(value: Point) {
    this.Location = value;
  }

  /** The same as `Bounds`. */
  get DesktopBounds(): Rectangle {
    return this.Bounds;
  }

  set DesktopBounds(value: Rectangle) {
    this.Bounds = value;
  }

  /** The bounds that the window has when it is neither maximised nor minimised. */
  get RestoreBounds(): Rectangle {
    return this[life].placement.restoreBounds?.copy() ?? this.Bounds;
  }

  /** The open forms whose `Owner` this is. */
  get OwnedForms(): Form[] {
    return openForms().filter((form) => form.Owner === this);
  }

  /** Whether it has an area for child windows. */
  get IsMdiContainer(): boolean {
    return this.#mdiClient !== null;
  }

  set IsMdiContainer(value: boolean) {
    if (value === this.IsMdiContainer) return;
    this.#mdiClient?.Dispose();
    this.#mdiClient = value ? Object.assign(new MdiClient(), { Dock: DockStyle.Fill }) : null;
    this.Controls.Add(this.#mdiClient);
  }

  /**
   * The form in which this one is a child window, or null.
   * @throws {@link ArgumentException} when it is set to a form that is no MDI container.
   */
  get MdiParent(): Form | null {
    return this.Parent instanceof MdiClient ? this.ParentForm : null;
  }

  set MdiParent(value: Form | null) {
    if (value && !value.#mdiClient) throw new ArgumentException("The parent's IsMdiContainer must be true.", "value");
    this.TopLevel = !value;
    this.Parent = value ? value.#mdiClient : null;
  }

  /** Whether it is a child window. */
  get IsMdiChild(): boolean {
    return this.MdiParent !== null;
  }

  /** The child windows, in the order of opening. */
  get MdiChildren(): Form[] {
    return this.#mdiClient?.MdiChildren ?? [];
  }

  /** The child window in front, or null. */
  get ActiveMdiChild(): Form | null {
    return [...(this.#mdiClient?.Controls ?? [])].filter(isForm).find((child) => child.Visible) ?? null;
  }

  /** Arranges the child windows. */
  LayoutMdi(value: MdiLayout): void {
    checkEnum(value, MdiLayout, "value");
    if (this.#mdiClient) arrangeChildren(this.#mdiClient, value);
  }

  /** Makes this the owner of a form. */
  AddOwnedForm(ownedForm: Form | null): void {
    if (ownedForm) ownedForm.Owner = this;
  }

  /** Stops being the owner of a form. */
  RemoveOwnedForm(ownedForm: Form | null): void {
    if (ownedForm?.Owner === this) ownedForm.Owner = null;
  }

  /** Sets the position on the page and the outer size at once. */
  override SetBounds(x: number, y: number, width: number, height: number): void {
    if (width !== this.Width || height !== this.Height) this.#keepsClientSize = false;
    super.SetBounds(x, y, width, height);
  }

  /** Sets `Location`. */
  SetDesktopLocation(x: number, y: number): void {
    this.Location = new Point(x, y);
  }

  /** The same as `SetBounds`. */
  SetDesktopBounds(x: number, y: number, width: number, height: number): void {
    this.SetBounds(x, y, width, height);
  }

  /** Scales a layout that was designed at another resolution, by either measure. */
  override PerformAutoScale(): void {
    super.PerformAutoScale();
    if (!isOpen(this) || this.#isScaled || !this.AutoScale) return;
    this.#isScaled = true;
    const factor = designScale(this.Font, this.AutoScaleBaseSize, true);
    if (factor.Width !== 1 || factor.Height !== 1) this.Scale(factor);
  }

  /** Opens the window, and returns at once. It is on the page while a message loop runs. */
  override Show(owner: Control | null = null): void {
    this.Owner = owner?.FindForm() ?? this.Owner;
    this.Visible = true;
  }

  /**
   * Opens the window, and blocks until it has a DialogResult. The other windows take no input meanwhile. Afterwards the
   * form is hidden rather than disposed, so it can be read, and shown again.
   * @throws {@link InvalidOperationException} when it is visible, disabled or modal already.
   */
  ShowDialog(owner: Control | null = null): DialogResult {
    this.Owner = owner?.FindForm() ?? this.Owner;
    return this[life].runModal();
  }

  /** Closes the window, unless a Closing handler cancels. A modeless form is disposed, and a dialog answers `Cancel`. */
  Close(): void {
    this[life].close(CloseReason.UserClosing);
  }

  /** Brings the window to the front, and gives it the keys. */
  Activate(): void {
    activate(windowOf(this) ?? null);
    if (this.Parent && !this.ActiveControl) moveFocus(nextToSelect(this, null, BY_TAB) ?? this);
  }

  /** Brings the window to the front, and makes it the active one. */
  override BringToFront(): void {
    super.BringToFront();
    this.Activate();
  }

  /** Makes it the active window, and returns whether that worked. */
  override Focus(): boolean {
    this.Activate();
    return this.ContainsFocus;
  }

  /** Takes the window away without asking, and disposes its controls. An override that declares `disposing` gets true. */
  override Dispose(disposing?: boolean): void;
  override Dispose(): void {
    if (isOpen(this)) this[life].dismiss();
    for (const owned of this.OwnedForms) owned.Dispose();
    super.Dispose();
  }

  /** Puts the window in the middle of the page. */
  protected CenterToScreen(): void {
    this[life].placement.centre();
  }

  /** Presses AcceptButton for Enter, and CancelButton for Escape. */
  protected override ProcessDialogKey(keyData: Keys): boolean {
    return pressesDialogButton(this, keyData) || super.ProcessDialogKey(keyData);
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
    return { ...super[traits], isForm: true, backColor: SystemColors.Control };
  }

  override get [insets](): Sides {
    const { border, title } = frameOf(this.#formBorderStyle);
    return [border, border + title + (this.#menu ? MENU_HEIGHT : 0), border, border];
  }

  override [menuBar](): Bar | null {
    return this.#menu && { entries: this.#menu[menuEntry].entries(), isMain: true };
  }

  override [arrange](): void {
    // The area for child windows takes what the docked controls leave, and lies below them all.
    const { children } = stateOf(this);
    if (this.#mdiClient && children.at(-1) !== this.#mdiClient)
      children.push(...children.splice(children.indexOf(this.#mdiClient), 1));
    anchorAndDock(this, this.#mdiClient);
  }

  override [look](): Look {
    const { border, title, isResizable } = frameOf(this.#formBorderStyle);
    return {
      ...(super[look]() as Looks["panel"]),
      kind: "form",
      role: stateOf(this).isAlert ? "alertdialog" : "dialog",
      text: this.Text,
      icon: this.ShowIcon && this.ControlBox ? imageId(this.Icon) : 0,
      frame: [border, title, this.#menu ? MENU_HEIGHT : 0],
      buttons: commandsOf(this),
      resizable: isResizable && this.WindowState === FormWindowState.Normal,
      isActive: this.ContainsFocus,
      modal: this.Modal,
      blocked: isBlocked(this),
      opacity: this.Opacity,
      menu: barViews(this),
    };
  }

  override [receive](input: Input): void {
    super[receive](input);
    if ("part" in input) pointAtBar(this, input);
    else if (input.type === "window") runCommand(this, input.command);
    else if (input.type === "drag") fire(this, input.isOver ? "ResizeEnd" : "ResizeBegin");
    else if (input.type === "key" && input.keys === (Keys.Alt | Keys.F4)) runCommand(this, "close");
    else if (input.type === "place" && this.WindowState !== FormWindowState.Maximized) {
      const { Width, Height } = frameOf(this.#formBorderStyle).isResizable ? new Size(input.width, input.height) : this;
      this.SetBounds(input.x, input.y, Width, Height);
    }
  }

  [becomeActiveChild](): void {
    super.BringToFront();
    this.OnActivated(EventArgs.Empty);
    if (this.MdiParent) fire(this.MdiParent, "MdiChildActivate");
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
