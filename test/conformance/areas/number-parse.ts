import { ref } from "tscorlib/language";
import * as System from "tscorlib/System";
import { culture, CULTURES, Try, type Area, type Chance } from "../harness/index.js";
import { NUMBER_TYPES, numberStyles, numberText } from "../harness/numbers.js";

function tried(tryParse, ...args) {
  const result = ref();
  return [tryParse(...args, result), result.value];
}

const byType = NUMBER_TYPES.map(({ name }) => [
  `${name}.Parse`,
  {
    dotnet: `(string text, NumberStyles style, CultureInfo culture) => Seq(
      Try(() => ${name}.Parse(text, style, culture)), Try(() => ${name}.Parse(text, culture)), Seq(${name}.TryParse(text, out var value), value))`,
    tscorlib: (text, style, cultureName) => [
      Try(() => System[name].Parse(text, style, culture(cultureName))),
      Try(() => System[name].Parse(text, culture(cultureName))),
      tried(System[name].TryParse, text),
    ],
    cases: [
      [null, 7, ""],
      ["-0", 7, ""],
      ["-0.0", 111, ""],
    ],
    generate: (chance: Chance) => [numberText(chance), numberStyles(chance), chance.pick(CULTURES)],
    recorded: name === "Double" || name === "Int32" ? 300 : 80,
  },
]);

export default {
  ...Object.fromEntries(byType),
  "Single.Parse next to a tie": {
    dotnet: "(string text) => float.Parse(text)",
    tscorlib: (text) => System.Single.Parse(text),
    cases: [
      ["3.4028235677973366e38"],
      ["3.4028235677973367e38"],
      ["7.006492321624085e-46"],
      ["7.0064923216240854e-46"],
    ],
    generate: (chance) => [
      `${2 ** 24 + chance.int(0, 99)}.${chance.pick(["0", "9"]).repeat(20)}${chance.digits(0, 1)}`,
    ],
    recorded: 30,
  },
  "Boolean.Parse": {
    dotnet: "(string text) => Seq(Try(() => bool.Parse(text)), Seq(bool.TryParse(text, out var value), value))",
    tscorlib: (text) => [Try(() => System.Boolean.Parse(text)), tried(System.Boolean.TryParse, text)],
    cases: [[null], ["fal\u017fe"]],
    generate: (chance) => [chance.text(["true", "FALSE", "True", " ", "\0", "\u0085", "\ufeff", "1"], 0, 3)],
    recorded: 50,
  },
} satisfies Area;
