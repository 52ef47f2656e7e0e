// The library's values, under their .NET names.
import { cancellation, CancellationToken } from "../../../internal/cancellation/token.js";
import type { DateTime } from "../../../DateTime.js";
import { Decimal } from "../../../Decimal.js";
import type { CultureInfo } from "../../../Globalization/CultureInfo.js";
import { StringBuilder } from "../../../Text/StringBuilder.js";
import type { TimeSpan } from "../../../TimeSpan.js";
import { CancellationTokenSource, ownToken } from "../../CancellationTokenSource.js";
import { CancellationState } from "../signals/cancellation-state.js";
import { Whole } from "./contents.js";
import { cultureFrom, describeCulture } from "./culture.js";
import { kind, verbatim, type Kind } from "./kind.js";
import type { CultureDescription } from "./wire.js";

/** An immutable value that its constructor can make again. */
const constructed = <T extends object>(argumentsOf: (value: T) => unknown[]): Kind =>
  kind({
    seed: (value: T): unknown[] => [value.constructor, ...argumentsOf(value)],
    create: (type, ...args) => new (type as new (...args: unknown[]) => T)(...args),
  });

const fromTicks = constructed((value: TimeSpan) => [value.Ticks]);
const fromCulture = constructed((value: { culture: CultureInfo }) => [value.culture]);
const fromText = constructed((value: { ToString(): string }) => [value.ToString()]);

export const valueKinds = (): Record<string, Kind> => ({
  "System.DateTime": constructed((time: DateTime) => [time.Ticks, time.Kind]),
  "System.DateTimeOffset": constructed((time: { Ticks: bigint; Offset: TimeSpan }) => [time.Ticks, time.Offset]),
  "System.DateOnly": constructed((date: DateTime) => [date.Year, date.Month, date.Day]),
  "System.TimeOnly": fromTicks,
  "System.TimeSpan": fromTicks,
  "System.Decimal": constructed((value: Decimal) => [verbatim(Decimal.GetBits(value))]),
  "System.Guid": fromText,
  "System.Version": fromText,
  "System.Collections.Comparer": fromCulture,
  "System.Collections.CaseInsensitiveComparer": fromCulture,
  "System.Text.StringBuilder": kind({
    seed: (builder: StringBuilder): [number, number] => [builder.Capacity, builder.MaxCapacity],
    create: (capacity, maxCapacity) => new StringBuilder(capacity, maxCapacity),
    contents: (builder) =>
      new Whole(
        () => [builder.ToString()],
        ([text]) => builder.Clear().Append(text as string),
      ),
  }),
  "System.Globalization.CultureInfo": kind({
    seed: (culture: CultureInfo): [CultureDescription] => [verbatim(describeCulture(culture))],
    create: cultureFrom,
  }),
  "System.Threading.CancellationToken": kind({
    seed({ [cancellation]: state }: CancellationToken): [CancellationTokenSource | boolean] {
      return [state instanceof CancellationState ? state.source : state === true];
    },
    create: (source) => (source instanceof CancellationTokenSource ? source[ownToken] : new CancellationToken(source)),
  }),
});
