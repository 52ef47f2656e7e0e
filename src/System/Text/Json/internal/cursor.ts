// What reading and writing share: the options, and the place in the document.
import { ArgumentOutOfRangeException } from "../../../ArgumentOutOfRangeException.js";
import { describe } from "../../../internal/runtime/describe.js";
import { checkNonNegative, checkRange, wrongType } from "../../../internal/runtime/guards.js";
import type { JsonException } from "../JsonException.js";
import { JsonSerializerOptions } from "../JsonSerializerOptions.js";
import { JsonStringEnumConverter } from "../Serialization/JsonStringEnumConverter.js";

export type Options = Readonly<JsonSerializerOptions>;

export abstract class Cursor {
  readonly options: Options;
  readonly maxDepth: number;
  readonly enumNames: JsonStringEnumConverter | undefined;
  /** The names and indexes that lead to the present value. */
  readonly steps: (string | number)[] = [];

  constructor(options: Options | null | undefined) {
    this.options = checked(options ?? JsonSerializerOptions.Default);
    this.maxDepth = this.options.MaxDepth || 64;
    [this.enumNames] = this.options.Converters;
  }

  get path(): string {
    const spell = (step: string | number): string =>
      typeof step === "number"
        ? `[${step}]`
        : /[. '/"[\]()\t\n\r\f\b\\\u0085\u2028\u2029]/.test(step)
          ? `['${step}']`
          : `.${step}`;
    return `$${this.steps.map(spell).join("")}`;
  }

  /** The exception for a fault at the present place. `reason` is a sentence. */
  abstract fault(reason: string, cause?: unknown): JsonException;
}

function checked(options: Options): Options {
  if (!(options instanceof JsonSerializerOptions)) throw wrongType(options, "options", "a JsonSerializerOptions");
  checkNonNegative(options.MaxDepth, "MaxDepth");
  checkRange(options.IndentSize, 0, 127, "IndentSize");
  checkOneOf(options.IndentCharacter, [" ", "\t"], "IndentCharacter");
  checkOneOf(options.NewLine, ["\n", "\r\n"], "NewLine");
  for (const converter of options.Converters)
    if (!(converter instanceof JsonStringEnumConverter))
      throw wrongType(converter, "Converters", "a JsonStringEnumConverter");
  return options;
}

function checkOneOf(value: string, allowed: readonly string[], name: string): void {
  if (!allowed.includes(value))
    throw new ArgumentOutOfRangeException(
      name,
      `${name} is ${describe(value)}, but must be ${allowed.map(describe).join(" or ")}.`,
    );
}
