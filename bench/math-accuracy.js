// npx tsx bench/math-accuracy.js: how often Math's answers differ from .NET's, and by how many units in the last place,
// next to the same for JavaScript's own functions, and what the accuracy costs in time. It needs the .NET 10 SDK.
import { Math as Ours } from "tscorlib/System";
import { Chance } from "../test/conformance/harness/chance.js";
import { askDotnet } from "../test/conformance/harness/dotnet.js";
import { decode, encode } from "../test/conformance/harness/values.js";

const COUNT = 20_000;
const chance = new Chance("math-accuracy");

const between = (low, high) => () => low + ((high - low) * (chance.bits() + chance.bits() / 2 ** 32)) / 2 ** 32;
/** Mostly from the range in which the function is used, and sometimes any double at all. */
const mostly = (low, high) => () => (chance.odds(0.8) ? between(low, high)() : chance.double());

const operands = {
  Pow: [mostly(0, 20), () => (chance.odds(0.5) ? chance.int(-40, 40) : mostly(-20, 20)())],
  Exp: [mostly(-30, 30)],
  ...Object.fromEntries(["Log", "Log2", "Log10", "Cbrt"].map((name) => [name, [mostly(0, 10)]])),
  ...Object.fromEntries(["Sin", "Cos", "Tan", "Atan"].map((name) => [name, [mostly(-10, 10)]])),
  ...Object.fromEntries(["Asin", "Acos", "Atanh"].map((name) => [name, [mostly(-1, 1)]])),
  Atan2: [mostly(-10, 10), mostly(-10, 10)],
  ...Object.fromEntries(["Sinh", "Cosh", "Tanh", "Asinh"].map((name) => [name, [mostly(-5, 5)]])),
  Acosh: [mostly(1, 10)],
};

const bitsOf = (value) => new BigInt64Array(Float64Array.of(value).buffer)[0];

function compare(compute, cases, answers) {
  const gaps = cases.flatMap(([x, y], i) => {
    const value = compute(x, y);
    return Object.is(value, answers[i]) ? [] : Math.abs(Number(bitsOf(value) - bitsOf(answers[i])));
  });
  return `${((100 * gaps.length) / cases.length).toFixed(3)}%, up to ${Math.max(0, ...gaps)}`;
}

function bestTime(compute, cases) {
  const results = new Float64Array(cases.length);
  const times = Array.from({ length: 15 }, () => {
    const start = performance.now();
    for (let i = 0; i < cases.length; i++) results[i] = compute(cases[i][0], cases[i][1]);
    return performance.now() - start;
  });
  return Math.min(...times);
}

const requests = Object.entries(operands).map(([name, makers]) => {
  const names = ["x", "y"].slice(0, makers.length);
  const inputs = Array.from({ length: COUNT }, () => makers.map((make) => make()));
  const lambda = `(${names.map((operand) => `double ${operand}`)}) => Math.${name}(${names})`;
  return { name, inputs, lambda, cases: inputs.map(encode) };
});

const rows = askDotnet(requests).map((encoded, i) => {
  const { name, inputs } = requests[i];
  const [ours, native, answers] = [Ours[name], Math[name.toLowerCase()], decode(encoded)];
  const everyday = inputs.filter(([x]) => Math.abs(x) < 100);
  return [
    name,
    {
      "tscorlib differs": compare(ours, inputs, answers),
      "JavaScript differs": compare(native, inputs, answers),
      "time ratio": Number((bestTime(ours, everyday) / bestTime(native, everyday)).toFixed(1)),
    },
  ];
});
console.table(Object.fromEntries(rows));
