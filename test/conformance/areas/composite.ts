import { String } from "tscorlib/System";
import { culture, CULTURES, type Area, type Chance } from "../harness/index.js";

const value = (chance: Chance) =>
  chance.either<unknown>(
    () => chance.int(-100_000, 100_000),
    () => chance.int(-1e9, 1e9) / 100 + 0.125,
    () => chance.integer(64, true),
    () => chance.pick([null, true, "", "text", "{0}"]),
  );

const item = (chance: Chance) =>
  `{${chance.int(0, 2)}${chance.pick(["", "", ",8", ",-8", " , 3 "])}${chance.pick(["", ":", ":N2", ":C", ":E1", ":#,0.0;(0)", ": 0 "])}}`;

export default {
  "well-formed": {
    dotnet: "(CultureInfo culture, string format, object[] args) => string.Format(culture, format, args)",
    tscorlib: (name, format, args) => String.Format(culture(name), format, ...args),
    generate: (chance) => [
      chance.pick([null, ...CULTURES]),
      chance.list(0, 4, () => (chance.odds(0.6) ? item(chance) : chance.pick(["{{", "}}", " ", "$&"]))).join(""),
      chance.list(2, 3, () => value(chance)),
    ],
    recorded: 150,
  },
  syntax: {
    dotnet: '(string format) => string.Format(format, 42, "b")',
    tscorlib: (format) => String.Format(format, 42, "b"),
    cases: [[null], ["{0,10000000}"], ["{10000000}"], ["{0:{{}"], ["{0:D}}}"]],
    generate: (chance) => [
      chance.text(["{", "{0", "{0", "{1", "}", "}", "}", "{0}", ",", "-", ":", " ", "0", "3", "x", "\t", "+"], 1, 6),
    ],
    recorded: 200,
  },
  "Concat and Join": {
    dotnet: "(string separator, object[] values) => Seq(string.Concat(values), string.Join(separator, values))",
    tscorlib: (separator, values) => [String.Concat(...values), String.Join(separator, values)],
    generate: (chance) => [chance.pick([null, "", ", "]), chance.list(0, 4, () => value(chance))],
    recorded: 40,
  },
} satisfies Area;
