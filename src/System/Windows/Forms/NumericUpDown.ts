import { ref } from "../../../language/ref.js";
import { ArgumentOutOfRangeException } from "../../ArgumentOutOfRangeException.js";
import type { CancelEventArgs } from "../../ComponentModel/CancelEventArgs.js";
import { defineEvents, raise } from "../../ComponentModel/internal/events/events.js";
import type { Handler } from "../../ComponentModel/Handler.js";
import type { ISupportInitialize } from "../../ComponentModel/ISupportInitialize.js";
import { Convert } from "../../Convert.js";
import { Decimal } from "../../Decimal.js";
import { Size } from "../../Drawing/Size.js";
import { EventArgs } from "../../EventArgs.js";
import { checkRange } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { Control } from "./Control.js";
import { applyEdit } from "./internal/controls/editing.js";
import { receive, traits, type Traits } from "./internal/controls/state.js";
import type { Input, View } from "./internal/desktop/protocol.js";
import { markChanged, view } from "./internal/desktop/scene.js";
import type { KeyEventArgs } from "./KeyEventArgs.js";
import { Keys } from "./Keys.js";

const MOST_DECIMALS = 99;

export interface NumericUpDown {
  /** Adds a handler that is called when `Value` changes. */
  add_ValueChanged(handler: Handler): void;
  /** Removes a handler of ValueChanged. */
  remove_ValueChanged(handler: Handler): void;
}

/** A field for a number, with buttons that step it. Its numbers are Decimals, and can be set from a plain number too. */
export class NumericUpDown extends Control implements ISupportInitialize {
  static override [fullName] = "System.Windows.Forms.NumericUpDown";

  static {
    defineEvents(this, "ValueChanged");
  }

  #decimalPlaces = 0;
  #thousandsSeparator = false;
  #readOnly = false;
  #value = Decimal.Zero;
  #minimum = Decimal.Zero;
  #maximum = Convert.ToDecimal(100);
  #increment = Decimal.One;
  /** Whether the user has typed a text that has not been read as a number yet. */
  #isEdited = false;
  #isInitializing = false;
  #caret: number | null = null;

  constructor() {
    super();
    this.#showValue();
  }

  /** 120 by 20. */
  protected override get DefaultSize(): Size {
    return new Size(120, 20);
  }

  /** How many decimals are shown. */
  get DecimalPlaces(): number {
    return this.#decimalPlaces;
  }

  set DecimalPlaces(value: number) {
    checkRange(value, 0, MOST_DECIMALS, "value");
    this.#decimalPlaces = value;
    this.#showValue();
  }

  /** Whether digits are shown in groups. */
  get ThousandsSeparator(): boolean {
    return this.#thousandsSeparator;
  }

  set ThousandsSeparator(value: boolean) {
    this.#thousandsSeparator = value;
    this.#showValue();
  }

  /** Whether the value can only be changed by stepping it. */
  get ReadOnly(): boolean {
    return this.#readOnly;
  }

  set ReadOnly(value: boolean) {
    this.#readOnly = value;
    markChanged(this);
  }

  /**
   * The number. What the user typed is brought within the limits.
   * @throws {@link ArgumentOutOfRangeException} when it is set outside them.
   */
  get Value(): Decimal {
    this.#readText();
    return this.#value;
  }

  set Value(given: Decimal | number) {
    const value = Convert.ToDecimal(given);
    if (!this.#isInitializing && !this.#clamp(value).Equals(value)) {
      throw new ArgumentOutOfRangeException(
        "value",
        `${value.ToString()} is not from ${this.#minimum.ToString()} to ${this.#maximum.ToString()}.`,
      );
    }
    const isChange = !value.Equals(this.#value);
    this.#value = value;
    this.#showValue();
    if (isChange) this.OnValueChanged(EventArgs.Empty);
  }

  /** The lowest value. It pushes `Maximum` and `Value` up. */
  get Minimum(): Decimal {
    return this.#minimum;
  }

  set Minimum(value: Decimal | number) {
    this.#minimum = Convert.ToDecimal(value);
    if (this.#maximum.CompareTo(this.#minimum) < 0) this.#maximum = this.#minimum;
    this.#keepWithinLimits();
  }

  /** The highest value. It pushes `Minimum` and `Value` down. */
  get Maximum(): Decimal {
    return this.#maximum;
  }

  set Maximum(value: Decimal | number) {
    this.#maximum = Convert.ToDecimal(value);
    if (this.#maximum.CompareTo(this.#minimum) < 0) this.#minimum = this.#maximum;
    this.#keepWithinLimits();
  }

  /** The size of a step. */
  get Increment(): Decimal {
    return this.#increment;
  }

  set Increment(value: Decimal | number) {
    const increment = Convert.ToDecimal(value);
    if (increment.CompareTo(Decimal.Zero) < 0)
      throw new ArgumentOutOfRangeException("value", `The increment ${increment.ToString()} is negative.`);
    this.#increment = increment;
  }

  /** Steps up, as far as `Maximum`. */
  UpButton(): void {
    this.Value = this.#clamp(Decimal.Add(this.Value, this.#increment));
  }

  /** Steps down, as far as `Minimum`. */
  DownButton(): void {
    this.Value = this.#clamp(Decimal.Subtract(this.Value, this.#increment));
  }

  /** Suspends the limits until `EndInit`. */
  BeginInit(): void {
    this.#isInitializing = true;
  }

  /** Brings the value within the limits. */
  EndInit(): void {
    this.#isInitializing = false;
    this.#keepWithinLimits();
  }

  /** Reads what was typed, then raises Leave. */
  protected override OnLeave(e: EventArgs): void {
    this.#readText();
    super.OnLeave(e);
  }

  /** Reads what was typed, then raises Validating. */
  protected override OnValidating(e: CancelEventArgs): void {
    this.#readText();
    super.OnValidating(e);
  }

  /** Reads what was typed when the key is Enter, then raises KeyDown. */
  protected override OnKeyDown(e: KeyEventArgs): void {
    if (e.KeyCode === Keys.Enter) this.#readText();
    super.OnKeyDown(e);
  }

  /** Raises ValueChanged. */
  protected OnValueChanged(e: EventArgs): void {
    raise(this, "ValueChanged", e);
  }

  override get [traits](): Traits {
    return { takesFocus: true, isField: true };
  }

  override [view](): View {
    const range = [
      Decimal.ToDouble(this.#minimum),
      Decimal.ToDouble(this.#value),
      Decimal.ToDouble(this.#maximum),
    ] as const;
    const selection = this.#caret === null ? undefined : ([this.#caret, this.#caret] as const);
    return { ...super[view](), kind: "spinner", range, readOnly: this.#readOnly, selection };
  }

  override [receive](input: Input): void {
    this.#caret = null;
    if (input.type === "spin") this[input.by > 0 ? "UpButton" : "DownButton"]();
    if (input.type !== "edit" || this.#readOnly) return;
    const [text, caret] = applyEdit(this, this.Text, input);
    [this.#caret, this.#isEdited] = [caret, true];
    this.Text = text;
  }

  #clamp(value: Decimal): Decimal {
    if (value.CompareTo(this.#minimum) < 0) return this.#minimum;
    return value.CompareTo(this.#maximum) > 0 ? this.#maximum : value;
  }

  #keepWithinLimits(): void {
    if (!this.#isInitializing) this.Value = this.#clamp(this.#value);
  }

  /** A text that is no number brings the last value back. */
  #readText(): void {
    if (!this.#isEdited) return;
    const typed = ref<Decimal>();
    this.Value = Decimal.TryParse(this.Text, typed) ? this.#clamp(typed.value) : this.#value;
  }

  #showValue(): void {
    this.#isEdited = false;
    markChanged(this);
    this.Text = this.#value.ToString(`${this.#thousandsSeparator ? "N" : "F"}${this.#decimalPlaces}`);
  }
}
