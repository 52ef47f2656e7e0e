import { ref } from "tscorlib/language";
import { Enum, Math, MidpointRounding } from "tscorlib/System";
import { Try, type Area, type Chance } from "../harness/index.js";

const calls = (names: string[], args: string) => `Seq(${names.map((name) => `Try(() => Math.${name}(${args}))`)})`;
const callAll =
  (names: string[]) =>
  (...args) =>
    names.map((name) => Try(() => Math[name](...args)));

const UNARY = ["Sign", "Floor", "Ceiling", "Truncate", "Round", "Sqrt", "BitIncrement", "BitDecrement", "ILogB"];
const BINARY = ["Max", "Min", "MaxMagnitude", "MinMagnitude", "CopySign", "IEEERemainder"];
const FROM_C = "Exp Log Log10 Log2 Cbrt Sin Cos Tan Asin Acos Atan Sinh Cosh Tanh Asinh Acosh Atanh".split(" ");
const EVERYDAY = FROM_C.filter((name) => name !== "Cbrt");

const SPECIAL = [0, -0, 1, -1, Infinity, -Infinity, NaN];
const pairs = (xs: number[], ys: number[]) => xs.flatMap((x) => ys.map((y) => [x, y]));
const smallHalf = (chance: Chance) => chance.int(-12, 12) / 2;

export default {
  "one operand": {
    dotnet: `(double x) => ${calls(UNARY, "x")}`,
    tscorlib: callAll(UNARY),
    cases: [...SPECIAL, -0.5, 0.49999999999999994, -5e-324, Number.MAX_VALUE, 2 ** 52 - 0.5].map((x) => [x]),
    generate: (chance) => [chance.double()],
    recorded: 50,
  },
  "two operands": {
    dotnet: `(double x, double y) => ${calls(BINARY, "x, y")}`,
    tscorlib: callAll(BINARY),
    cases: pairs(SPECIAL, SPECIAL),
    generate: (chance) => chance.list(2, 2, () => (chance.odds(0.5) ? chance.double() : smallHalf(chance))),
    recorded: 60,
  },
  "three operands": {
    dotnet: `(double x, double y, double z) => ${calls(["Clamp", "FusedMultiplyAdd"], "x, y, z")}`,
    tscorlib: callAll(["Clamp", "FusedMultiplyAdd"]),
    generate(chance) {
      const [x, y, z] = chance.list(3, 3, () => (chance.odds(0.8) ? chance.double() : chance.pick(SPECIAL)));
      return [x, y, chance.odds(0.3) ? -x * y : z];
    },
    recorded: 60,
  },
  Round: {
    dotnet: "(double x, int digits, MidpointRounding mode) => Math.Round(x, digits, mode)",
    tscorlib: (x, digits, mode) => Math.Round(x, digits, Enum.ToObject(MidpointRounding, mode)),
    cases: [[0.49999999999999994, 0, 1]],
    generate: (chance) => [chance.double(), chance.int(0, chance.pick([4, 16])), chance.int(0, 4)],
    recorded: 200,
  },
  ScaleB: {
    dotnet: "(double x, int n) => Math.ScaleB(x, n)",
    tscorlib: Math.ScaleB,
    generate: (chance) => [chance.double(), chance.pick([chance.int(-2200, 2200), chance.int(-1100, -1000)])],
    recorded: 40,
  },
  "64-bit integers": {
    dotnet: `(long a, long b) => Seq(${calls(["Max", "Min", "DivRem"], "a, b")}, ${calls(["Abs", "Sign"], "a")},
      Try(() => Math.DivRem((int)a, (int)b)), Math.BigMul(a, b, out long low), low)`,
    tscorlib(a, b) {
      const low = ref<bigint>();
      const narrow = Try(() => Math.DivRem(Number(BigInt.asIntN(32, a)), Number(BigInt.asIntN(32, b))));
      const wide = [callAll(["Max", "Min", "DivRem"])(a, b), callAll(["Abs", "Sign"])(a)];
      return [...wide, narrow, Math.BigMul(a, b, low), low.value];
    },
    cases: [[-(2n ** 63n), -1n]],
    generate: (chance) => [chance.integer(64, true), chance.integer(64, true)],
    recorded: 40,
  },
  "special cases of one operand": {
    dotnet: `(double x) => ${calls(FROM_C, "x")}`,
    tscorlib: callAll(FROM_C),
    cases: [...SPECIAL, 8].map((x) => [x]),
  },
  "special cases of two operands": {
    dotnet: `(double x, double y) => ${calls(["Pow", "Atan2", "Log"], "x, y")}`,
    tscorlib: callAll(["Pow", "Atan2", "Log"]),
    cases: pairs([...SPECIAL, 2, -2, 0.5], [...SPECIAL, 2, 3, -3, 0.5, 1e300]),
  },
  // These are not fuzzed here, since about one answer in a thousand differs: bench/math-accuracy.js measures that.
  "everyday operands": {
    dotnet: `(double x, double y) => Seq(${calls(EVERYDAY, "x")}, ${calls(["Pow", "Atan2"], "x, y")})`,
    tscorlib: (x, y) => [callAll(EVERYDAY)(x), callAll(["Pow", "Atan2"])(x, y)],
    cases: [
      0.1,
      -0.3,
      0.7,
      0.999999,
      1.05,
      1.5707963267948966,
      3,
      Math.PI,
      -7.25,
      100,
      709.7,
      -740,
      30_000,
      1e22,
      1e300,
    ].map((x, i) => [x, 1.7 * i - 9]),
  },
  "whole powers": {
    dotnet: "(double x, double y) => Seq(Math.Pow(x, y), Math.Log10(Math.Pow(x, y)), Math.Log(Math.Pow(x, y), x))",
    tscorlib: (x, y) => [Math.Pow(x, y), Math.Log10(Math.Pow(x, y)), Math.Log(Math.Pow(x, y), x)],
    cases: pairs([2, 3, 5, 10], [-1074, -308, -9, -5, -4, 3, 5, 15, 22, 24, 29, 210, 308, 1023, 1024]),
  },
} satisfies Area;
