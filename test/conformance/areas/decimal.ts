import { box, ref } from "tscorlib/language";
import * as System from "tscorlib/System";
import { Convert, Decimal, Enum, Math, MidpointRounding, Single } from "tscorlib/System";
import { CultureInfo } from "tscorlib/System/Globalization";
import { culture, CULTURES, Try, type Area, type Chance } from "../harness/index.js";
import { INTEGER_TYPES, NUMBER_TYPES, numberFormat, numberStyles, numberText } from "../harness/numbers.js";

// Decimals travel as their four words, both ways, so that the sign of a zero and the scale are compared too.
const bits = Decimal.GetBits;
const declarations = "static int[] Bits(decimal value) => decimal.GetBits(value);";

function words(coefficient: bigint, scale: number, negative = false): number[] {
  const word = (shift: bigint) => Number(BigInt.asIntN(32, coefficient >> shift));
  return [word(0n), word(32n), word(64n), (scale << 16) | (negative ? 1 << 31 : 0)];
}

function anyDecimal(chance: Chance): number[] {
  const coefficient = chance.either(
    () => BigInt(chance.int(0, 12)),
    () => BigInt(chance.digits(1, 7)),
    () => BigInt(chance.digits(8, 16)),
    () => BigInt(chance.digits(17, 29)),
    () => BigInt(chance.pick(["1", "5", "25", "15", chance.digits(1, 9)]) + "0".repeat(chance.int(0, 27))),
    () => BigInt(chance.pick("19") + chance.pick("09").repeat(chance.int(0, 27)) + chance.digits(0, 1)),
    () => 2n ** BigInt(chance.pick([32, 53, 64, 95, 96, chance.int(2, 96)])) + BigInt(chance.int(-3, 1)),
  );
  return words(coefficient, chance.int(0, chance.pick([0, 3, 28, 28])), chance.odds(0.35));
}

/** Often the second has the size of the first, at another scale or with another sign. */
function anyPair(chance: Chance): number[][] {
  if (chance.odds(0.85)) return [anyDecimal(chance), anyDecimal(chance)];
  const [coefficient, scale] = [BigInt(chance.pick(["0", chance.digits(1, 12)])), chance.int(0, 12)];
  const padded = (zeros) => words(coefficient * 10n ** BigInt(zeros), scale + zeros, chance.odds(0.5));
  return [padded(chance.pick([0, 1, 16])), padded(chance.pick([0, 1, 16]))];
}

const binary = (name: string) => ({
  dotnet: `(int[] a, int[] b) => Bits(decimal.${name}(new decimal(a), new decimal(b)))`,
  declarations,
  tscorlib: (a, b) => bits(Decimal[name](new Decimal(a), new Decimal(b))),
  generate: anyPair,
  // .NET overflows on a few remainders of dividends near the limit, though a remainder always fits.
  except: (_, answer) => name === "Remainder" && answer.throws === "OverflowException",
  recorded: 150,
});

const CASTS = [...INTEGER_TYPES.map(({ name }) => `To${name}`), "ToSingle", "ToDouble"];
const CREATIONS = NUMBER_TYPES.flatMap(({ name }) =>
  ["CreateChecked", "CreateSaturating", "CreateTruncating"].map((how) => [name, how]),
);

export default {
  ...Object.fromEntries(["Add", "Subtract", "Multiply", "Divide", "Remainder"].map((name) => [name, binary(name)])),
  comparison: {
    dotnet: `(int[] x, int[] y) => { decimal a = new(x), b = new(y); return Seq(
      a.CompareTo(b), a.Equals(b), Bits(Math.Max(a, b)), Bits(Math.Min(a, b)), Bits(decimal.CopySign(a, b)), Try(() => Bits(Math.Clamp(1m, a, b)))); }`,
    declarations,
    tscorlib(x, y) {
      const [a, b] = [new Decimal(x), new Decimal(y)];
      const picked = [Math.Max(a, b), Math.Min(a, b), Decimal.CopySign(a, b)].map(bits);
      return [a.CompareTo(b), a.Equals(b), ...picked, Try(() => bits(Math.Clamp(1, a, b)))];
    },
    generate: anyPair,
    recorded: 50,
  },
  "creating other numbers": {
    dotnet: `(int[] d) => Seq(${CREATIONS.map(([type, how]) => `Try(() => ${type}.${how}(new decimal(d)))`)})`,
    tscorlib: (d) => CREATIONS.map(([type, how]) => Try(() => System[type][how](new Decimal(d)))),
    cases: [[words(9n, 1, true)], [words(2559n, 1)], [words(2n ** 96n - 1n, 0)]],
    generate: (chance) => [anyDecimal(chance)],
    recorded: 20,
  },
  Round: {
    dotnet: "(int[] d, int decimals, MidpointRounding mode) => Bits(Math.Round(new decimal(d), decimals, mode))",
    declarations,
    tscorlib: (d, decimals, mode) => bits(Math.Round(new Decimal(d), decimals, Enum.ToObject(MidpointRounding, mode))),
    generate: (chance) => [anyDecimal(chance), chance.int(-1, chance.pick([3, 29])), chance.int(0, 5)],
    recorded: 200,
  },
  "one operand": {
    dotnet: `(int[] x) => { decimal d = new(x); return Seq(
      Bits(-d), Bits(Math.Abs(d)), Bits(Math.Floor(d)), Bits(Math.Ceiling(d)), Bits(Math.Truncate(d)), Math.Sign(d),
      d.GetHashCode(), d.Scale, decimal.IsInteger(d), decimal.IsNegative(d), Try(() => decimal.ToOACurrency(d))); }`,
    declarations,
    tscorlib(x) {
      const d = new Decimal(x);
      return [
        ...[Decimal.Negate(d), Math.Abs(d), Math.Floor(d), Math.Ceiling(d), Math.Truncate(d)].map(bits),
        ...[Math.Sign(d), d.GetHashCode(), d.Scale, Decimal.IsInteger(d), Decimal.IsNegative(d)],
        Try(() => Decimal.ToOACurrency(d)),
      ];
    },
    generate: (chance) => [anyDecimal(chance)],
    recorded: 60,
  },
  "to other types": {
    dotnet: `(int[] x) => { decimal d = new(x); return Seq(${CASTS.map(
      (name) => `Try(() => decimal.${name}(d)), Try(() => Convert.${name}(d))`,
    ).join(", ")}); }`,
    tscorlib: (x) => CASTS.flatMap((name) => [Decimal, Convert].map((type) => Try(() => type[name](new Decimal(x))))),
    generate: (chance) => [anyDecimal(chance)],
    recorded: 40,
  },
  "from Double and Single": {
    dotnet: "(double value) => Seq(Try(() => Bits(new decimal(value))), Try(() => Bits(new decimal((float)value))))",
    declarations,
    tscorlib: (value) => [value, box(value, Single)].map((source) => Try(() => bits(new Decimal(source)))),
    cases: [[2 ** 96], [2 ** 96 - 2 ** 43], [2 ** -95], [5e-29], [1e15], [999999999999999.9], [9999999.5]],
    generate: (chance) => [
      chance.odds(0.7) ? chance.double() : Number(`${chance.digits(15, 15)}5e${chance.int(-46, 14)}`),
    ],
    recorded: 200,
  },
  "from words": {
    dotnet: "(int[] words) => Bits(new decimal(words))",
    declarations,
    tscorlib: (given) => bits(new Decimal(given)),
    cases: [[null], [[]], [[1, 2, 3]], [[1, 2, 3, 1]], [[1, 2, 3, 29 << 16]], [[1, 2, 3, 1 << 24]], [[1, 2, 3, 0, 0]]],
  },
  FromOACurrency: {
    dotnet: "(long units) => decimal.FromOACurrency(units)",
    tscorlib: Decimal.FromOACurrency,
    generate: (chance) => [
      chance.odds(0.5) ? chance.integer(64, true) : BigInt(chance.int(-9, 9) * 10 ** chance.int(0, 6)),
    ],
    recorded: 30,
  },
  ToString: {
    dotnet: "(int[] d, string format, CultureInfo culture) => new decimal(d).ToString(format, culture)",
    tscorlib: (d, format, name) => new Decimal(d).ToString(format, culture(name)),
    generate: (chance) => [anyDecimal(chance), numberFormat(chance), chance.pick(CULTURES)],
    recorded: 250,
  },
  Parse: {
    dotnet: `(string text, NumberStyles style, CultureInfo culture) => Seq(
      Try(() => Bits(decimal.Parse(text, style, culture))), decimal.TryParse(text, culture, out var value), Bits(value))`,
    declarations,
    tscorlib(text, style, name) {
      const result = ref<Decimal>();
      const parsed = Try(() => bits(Decimal.Parse(text, style, culture(name))));
      return [parsed, Decimal.TryParse(text, culture(name), result), bits(result.value)];
    },
    cases: [".-5", "-.5", "5.", "1.2.3", "-0.0", null].map((text) => [text, 111, ""]),
    generate: (chance) => [numberText(chance), numberStyles(chance), chance.pick(CULTURES)],
    recorded: 150,
  },
  "Parse of surplus digits": {
    dotnet: "(string text) => Bits(decimal.Parse(text, NumberStyles.Float))",
    declarations,
    tscorlib: (text) => bits(Decimal.Parse(text, 167, CultureInfo.InvariantCulture)),
    generate(chance) {
      const head = chance.either(
        () => chance.digits(1, 30),
        () => chance.pick("09").repeat(chance.int(1, 30)),
        () => `7922816251426433759354395033${chance.digits(0, 1)}`,
      );
      const digits = head + chance.pick(["", "5", "50", "49", "5000001", "000", "05", chance.digits(1, 9)]);
      const point = chance.int(0, digits.length);
      const exponent = chance.odds(0.4) ? `e${chance.int(-60, 32)}` : "";
      return [`${chance.pick(["", "-"])}${digits.slice(0, point)}.${digits.slice(point)}${exponent}`];
    },
    recorded: 150,
  },
} satisfies Area;
