import { checkRange } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import { rulesKey } from "../internal/time/keys.js";
import { Calendar } from "./Calendar.js";
import { hijri } from "./internal/calendars/arithmetic.js";
import { checkWritable } from "./internal/cultures/read-only.js";

/** The Islamic lunar calendar, by its arithmetic rule. It starts in 622. */
export class HijriCalendar extends Calendar {
  static override [fullName] = "System.Globalization.HijriCalendar";

  /** The number of its one era. */
  static readonly HijriEra: number = 1;

  #adjustment = 0;

  /** A calendar that can be changed. */
  constructor() {
    super(hijri(0));
  }

  /** Days, from -2 to 2, that are added to each date, where months start on the sighting of the moon. */
  get HijriAdjustment(): number {
    return this.#adjustment;
  }

  set HijriAdjustment(value: number) {
    checkRange(value, -2, 2, "value");
    checkWritable(this, "HijriAdjustment");
    this.#adjustment = value;
    this[rulesKey].rules = hijri(value);
  }

  /** A copy that can be changed. */
  override Clone(): this {
    return Object.assign(super.Clone(), { HijriAdjustment: this.#adjustment });
  }
}
