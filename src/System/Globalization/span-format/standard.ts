// The standard formats of a TimeSpan.
import { field, HOUR, magnitude, MINUTE, SECOND, type Ticks } from "../../time/ticks.js";

const padded = (value: number, width: number): string => String(value).padStart(width, "0");

/** `c`, which is the same in every culture. */
export function constantText(span: Ticks): string {
  const { days, rest } = magnitude(span);
  const clock = `${padded(field(rest, HOUR, 24), 2)}:${padded(field(rest, MINUTE, 60), 2)}:${padded(field(rest, SECOND, 60), 2)}`;
  const fraction = field(rest, 1, SECOND);
  return (
    (span.days < 0 ? "-" : "") + (days > 0 ? `${days}.` : "") + clock + (fraction > 0 ? `.${padded(fraction, 7)}` : "")
  );
}
