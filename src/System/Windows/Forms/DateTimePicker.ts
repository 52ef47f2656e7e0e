import { ref } from "../../../language/ref.js";
import type { Events } from "../../ComponentModel/Events.js";
import { defineEvents, raise } from "../../ComponentModel/internal/events/events.js";
import { DateTime } from "../../DateTime.js";
import { Font } from "../../Drawing/Font.js";
import { Size } from "../../Drawing/Size.js";
import { EventArgs } from "../../EventArgs.js";
import { CultureInfo } from "../../Globalization/CultureInfo.js";
import { DateTimeStyles } from "../../Globalization/DateTimeStyles.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { BorderStyle } from "./BorderStyle.js";
import { Control } from "./Control.js";
import { DateTimePickerFormat } from "./DateTimePickerFormat.js";
import { defineProperties, optional } from "./internal/controls/properties.js";
import { look, receive, traits, type Input, type Traits } from "./internal/controls/state.js";
import { markChanged } from "./internal/desktop/scene.js";
import type { Look } from "./internal/desktop/views.js";
import {
  checkDate,
  clampDate,
  EARLIEST,
  fieldsOf,
  LATEST,
  pickableDate,
  stepField,
  withField,
} from "./internal/text/date-fields.js";
import { Keys } from "./Keys.js";
import { LeftRightAlignment } from "./LeftRightAlignment.js";
import { stepOf } from "./UpDownBase.js";

const FRAME_ROOM = 7;

export interface DateTimePicker extends Events<{
  /** Raised when `Value` changes. */
  ValueChanged: EventArgs;
}> {
  /** How the value is shown. */
  Format: DateTimePickerFormat;
  /** The pattern for the `Custom` format, such as `dd.MM.yyyy HH:mm`. */
  CustomFormat: string;
  /** The earliest value. It pushes `Value` on. */
  MinDate: DateTime;
  /** The latest value. It pushes `Value` back. */
  MaxDate: DateTime;
  /** Whether it has buttons that step a field, rather than a calendar. */
  ShowUpDown: boolean;
  /** Stored, with no effect: there is no check box. */
  ShowCheckBox: boolean;
  /** Stored, with no effect. */
  Checked: boolean;
  /** Stored, with no effect. */
  DropDownAlign: LeftRightAlignment;
  /** Stored, with no effect. */
  CalendarFont: Font | null;
}

/** A field for a date or a time. The arrow keys and digits change one part of it, and its button opens the browser's calendar. */
export class DateTimePicker extends Control {
  static override [fullName] = "System.Windows.Forms.DateTimePicker";

  static {
    defineEvents(this, "ValueChanged");
    defineProperties(this, { MinDate: pickableDate(EARLIEST), MaxDate: pickableDate(LATEST) }, (picker) => {
      picker.#offer(picker.Value);
    });
    defineProperties(this, {
      Format: DateTimePickerFormat.Long,
      CustomFormat: "",
      ShowUpDown: false,
      ShowCheckBox: false,
      Checked: true,
      DropDownAlign: LeftRightAlignment.Left,
      CalendarFont: optional(Font),
    });
  }

  /** The earliest date that it can show. */
  static readonly MinimumDateTime: DateTime = EARLIEST;
  /** The latest date that it can show. */
  static readonly MaximumDateTime: DateTime = LATEST;

  #value = DateTime.Now;
  /** The field that the keys change, and the digits that have been typed into it. */
  #field = 0;
  #digits = "";
  #opens = 0;

  /** 200 by 20. */
  protected override get DefaultSize(): Size {
    return new Size(200, 20);
  }

  /**
   * The date and the time. At first it is now.
   * @throws {@link ArgumentOutOfRangeException} when it is set outside the limits.
   */
  get Value(): DateTime {
    return this.#value;
  }

  set Value(value: DateTime) {
    if (checkDate(value, this.MinDate, this.MaxDate).Equals(this.#value)) return;
    this.#value = value;
    markChanged(this);
    this.OnValueChanged(EventArgs.Empty);
    this.OnTextChanged(EventArgs.Empty);
  }

  /** The value as it is shown. Setting it parses a date, or with an empty text goes back to now. */
  override get Text(): string {
    return fieldsOf(this.#value, this.#pattern()).text;
  }

  override set Text(value: string | null) {
    this.Value = value ? DateTime.Parse(value) : DateTime.Now;
  }

  /** Raises ValueChanged. */
  protected OnValueChanged(eventargs: EventArgs): void {
    raise(this, "ValueChanged", eventargs);
  }

  override get [traits](): Traits {
    return {
      takesFocus: true,
      isField: true,
      takesArrows: true,
      border: BorderStyle.Fixed3D,
      fixedHeight: this.Font.Height + FRAME_ROOM,
    };
  }

  override [look](): Look {
    const { text, fields } = fieldsOf(this.#value, this.#pattern());
    const { start = 0, end = 0 } = fields[this.#field] ?? {};
    const field = { text, selection: [start, end], caretScrolls: 0, readOnly: false, textAlign: 0 } as const;
    const iso = (date: DateTime): string => date.ToString("yyyy'-'MM'-'dd", CultureInfo.InvariantCulture);
    if (this.ShowUpDown) return { kind: "spinner", ...field, range: null };
    return {
      kind: "datepicker",
      ...field,
      dates: [iso(this.MinDate), iso(this.#value), iso(this.MaxDate)],
      opens: this.#opens,
    };
  }

  override [receive](input: Input): void {
    const { fields } = fieldsOf(this.#value, this.#pattern());
    const [letter, key] = [fields[this.#field]?.letter ?? "", input.type === "key" ? input.keys : Keys.None];
    const goTo = (field: number): void => {
      [this.#field, this.#digits] = [(field + fields.length) % (fields.length || 1), ""];
    };
    if (stepOf(input) !== 0) this.#offer(stepField(this.#value, letter, stepOf(input)));
    else if (key === Keys.F4 || key === (Keys.Alt | Keys.Down)) this.#opens++;
    else if (key === Keys.Left || key === Keys.Right) goTo(this.#field + (key === Keys.Left ? -1 : 1));
    else if (input.type === "caret") goTo(fields.findIndex(({ end }) => input.caret <= end));
    else if (input.type === "char" && /\d/.test(input.char)) this.#type(letter, input.char);
    else if (input.type === "char" && /[-/.: ]/.test(input.char)) goTo(this.#field + 1);
    else if (input.type === "pickDate") {
      const picked = ref<DateTime>();
      if (DateTime.TryParseExact(input.date, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, picked))
        this.#offer(picked.value.Add(this.#value.TimeOfDay));
    }
  }

  #type(letter: string, digit: string): void {
    const [digits, length] = [this.#digits + digit, letter === "y" ? 4 : 2];
    const fits = withField(this.#value, letter, Number(digits));
    this.#digits = digits.length < length ? digits : "";
    const value = fits ?? (letter === "y" ? null : withField(this.#value, letter, Number(digit)));
    if (value) this.#offer(value);
  }

  #offer(value: DateTime): void {
    this.Value = clampDate(value, this.MinDate, this.MaxDate.CompareTo(this.MinDate) < 0 ? this.MinDate : this.MaxDate);
  }

  #pattern(): string {
    const { LongDatePattern, ShortDatePattern, LongTimePattern } = CultureInfo.CurrentCulture.DateTimeFormat;
    if (this.Format === DateTimePickerFormat.Custom) return this.CustomFormat || ShortDatePattern;
    return this.Format === DateTimePickerFormat.Long
      ? LongDatePattern
      : this.Format === DateTimePickerFormat.Time
        ? LongTimePattern
        : ShortDatePattern;
  }
}
