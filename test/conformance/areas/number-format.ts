import * as System from "tscorlib/System";
import { NumberFormatInfo } from "tscorlib/System/Globalization";
import { culture, CULTURES, type Area, type Chance } from "../harness/index.js";
import { NUMBER_TYPES, numberFormat } from "../harness/numbers.js";

const byType = NUMBER_TYPES.map(({ name, make }) => [
  `${name}.ToString`,
  {
    dotnet: `(${name} value, string format, CultureInfo culture) => value.ToString(format, culture)`,
    tscorlib: (value, format, name_) => System[name].ToString(value, format, culture(name_)),
    generate: (chance: Chance) => [make(chance), numberFormat(chance), chance.pick(CULTURES)],
    cases: [
      [0, "##0E0", ""],
      [6, ".E0", ""],
    ],
    recorded: name === "Double" ? 600 : 150,
  },
]);

export default {
  ...Object.fromEntries(byType),
  "shortest digits": {
    dotnet: "(double value) => Seq(value.ToString(), ((float)value).ToString())",
    tscorlib: (value) => [System.Double.ToString(value), System.Single.ToString(value)],
    cases: [[1e15], [1e16], [1e17], [2e23], [5e-324], [-0], [0.1 + 0.2], [2 ** -96]],
    // For a few powers of two, .NET prints digits that parse to another double.
    except: ([value], [text]) => !Object.is(Number(text), value),
    generate: (chance) => [chance.odds(0.3) ? 2 ** chance.int(-150, 130) : chance.double()],
  },
  "custom settings": {
    dotnet: `(double value, string format, int[] sizes, int[] patterns, string sign) => value.ToString(format, new NumberFormatInfo {
      NumberGroupSizes = sizes, CurrencyGroupSizes = sizes, PercentGroupSizes = sizes, NegativeSign = sign,
      NumberNegativePattern = patterns[0], CurrencyPositivePattern = patterns[1], CurrencyNegativePattern = patterns[2],
      PercentPositivePattern = patterns[3], PercentNegativePattern = patterns[4] })`,
    tscorlib(value, format, sizes, patterns, sign) {
      const settings = Object.assign(new NumberFormatInfo(), {
        NumberGroupSizes: sizes,
        CurrencyGroupSizes: sizes,
        PercentGroupSizes: sizes,
        NegativeSign: sign,
        NumberNegativePattern: patterns[0],
        CurrencyPositivePattern: patterns[1],
        CurrencyNegativePattern: patterns[2],
        PercentPositivePattern: patterns[3],
        PercentNegativePattern: patterns[4],
      });
      return System.Double.ToString(value, format, settings);
    },
    generate: (chance) => [
      chance.int(-1e9, 1e9) / 8,
      chance.pick(["N", "C", "P", "#,#.0", "000,000,000,000"]),
      chance.list(0, 3, () => chance.int(0, 5)),
      [4, 3, 16, 3, 11].map((max) => chance.int(0, chance.odds(0.03) ? max + 1 : max)),
      chance.pick(["-", "", "neg"]),
    ],
    recorded: 200,
  },
} satisfies Area;
