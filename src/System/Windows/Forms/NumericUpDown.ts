import { ref } from "../../../language/ref.js";
import { ArgumentOutOfRangeException } from "../../ArgumentOutOfRangeException.js";
import type { Events } from "../../ComponentModel/Events.js";
import { defineEvents, raise } from "../../ComponentModel/internal/events/events.js";
import { ISupportInitialize } from "../../ComponentModel/ISupportInitialize.js";
import { Convert } from "../../Convert.js";
import { Decimal } from "../../Decimal.js";
import { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { implement } from "../../internal/types/declarations.js";
import { OverflowException } from "../../OverflowException.js";
import { defineProperties, ranged } from "./internal/controls/properties.js";
import { look } from "./internal/controls/state.js";
import { markChanged } from "./internal/desktop/scene.js";
import type { Look } from "./internal/desktop/views.js";
import { commitText, UpDownBase } from "./UpDownBase.js";

const MOST_DECIMALS = 99;

export interface NumericUpDown extends Events<{
  /** Raised when `Value` changes. */
  ValueChanged: EventArgs;
}> {
  /** How many decimals are shown. */
  DecimalPlaces: number;
  /** Whether digits are shown in groups. */
  ThousandsSeparator: boolean;
  /** Whether the value is shown and typed in hexadecimal. */
  Hexadecimal: boolean;
}

/** A field for a number, with buttons that step it. Its numbers are Decimals, and can be set from a plain number too. */
export class NumericUpDown extends UpDownBase implements ISupportInitialize {
  static override [fullName] = "System.Windows.Forms.NumericUpDown";

  static {
    implement(this, ISupportInitialize);
    defineEvents(this, "ValueChanged");
    defineProperties(
      this,
      { DecimalPlaces: ranged(0, 0, MOST_DECIMALS), ThousandsSeparator: false, Hexadecimal: false },
      (field) => {
        field.#showValue();
      },
    );
  }

  #value = Decimal.Zero;
  #minimum = Decimal.Zero;
  #maximum = Convert.ToDecimal(100);
  #increment = Decimal.One;
  #isInitializing = false;

  constructor() {
    super();
    this.#showValue();
  }

  /** The number as it is shown. Setting it is like typing it. */
  override get Text(): string {
    return super.Text;
  }

  override set Text(value: string | null) {
    this.UserEdit = true;
    super.Text = value;
    this[commitText]();
  }

  /**
   * The number. What the user typed is brought within the limits.
   * @throws {@link ArgumentOutOfRangeException} when it is set outside them.
   */
  get Value(): Decimal {
    this[commitText]();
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
    this.#step(this.#increment, this.#maximum);
  }

  /** Steps down, as far as `Minimum`. */
  DownButton(): void {
    this.#step(Decimal.Negate(this.#increment), this.#minimum);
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

  /** Raises ValueChanged. */
  protected OnValueChanged(e: EventArgs): void {
    raise(this, "ValueChanged", e);
  }

  /** A text that is no number brings the last value back. */
  [commitText](): void {
    if (!this.UserEdit) return;
    const typed = ref<Decimal>();
    const text = this.Hexadecimal && /^[\da-f]+$/i.test(this.Text) ? BigInt(`0x${this.Text}`).toString() : this.Text;
    this.Value = Decimal.TryParse(text, typed) ? this.#clamp(typed.value) : this.#value;
  }

  override [look](): Look & { kind: "spinner" } {
    const { ToDouble } = Decimal;
    return { ...super[look](), range: [ToDouble(this.#minimum), ToDouble(this.#value), ToDouble(this.#maximum)] };
  }

  #step(by: Decimal, limit: Decimal): void {
    let next = limit;
    try {
      next = Decimal.Add(this.Value, by);
    } catch (error) {
      if (!(error instanceof OverflowException)) throw error;
    }
    this.Value = this.#clamp(next);
  }

  #clamp(value: Decimal): Decimal {
    if (value.CompareTo(this.#minimum) < 0) return this.#minimum;
    return value.CompareTo(this.#maximum) > 0 ? this.#maximum : value;
  }

  #keepWithinLimits(): void {
    if (!this.#isInitializing) this.Value = this.#clamp(this.#value);
  }

  #showValue(): void {
    this.UserEdit = false;
    markChanged(this);
    super.Text = this.Hexadecimal
      ? BigInt(Decimal.Truncate(this.#value).ToString("F0")).toString(16).toUpperCase()
      : this.#value.ToString(`${this.ThousandsSeparator ? "N" : "F"}${this.DecimalPlaces}`);
  }
}
