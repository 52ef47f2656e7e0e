import { seededIntegers } from "../random.js";

const COUNT = 100_000;

function sumWith(integers, reals, parseInteger, parseReal) {
  return () => {
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += parseInteger(integers[i]) + parseReal(reals[i]);
    return Math.floor(sum);
  };
}

function checkedNumber(shape, text) {
  if (!shape.test(text)) throw new Error(`Not a number: ${text}`);
  return Number(text);
}

export default {
  target: 0.9,
  operations: 2 * COUNT,
  data() {
    const next = seededIntegers(1);
    const texts = (make) => Array.from({ length: COUNT }, make);
    return [texts(() => String(next(2_000_000) - 1_000_000)), texts(() => String((next(2_000_000) - 500_000) / 100))];
  },
  contenders: {
    baseline(integers, reals) {
      const [integer, real] = [/^\s*[+-]?\d+\s*$/, /^\s*[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?\s*$/];
      return sumWith(
        integers,
        reals,
        (text) => checkedNumber(integer, text),
        (text) => checkedNumber(real, text),
      );
    },
    async tscorlib(integers, reals) {
      const { Double, Int32 } = await import("tscorlib/System");
      return sumWith(
        integers,
        reals,
        (text) => Int32.Parse(text),
        (text) => Double.Parse(text),
      );
    },
    async Fable(integers, reals) {
      const Int32 = await import("@fable-org/fable-library-js/Int32.js");
      const Double = await import("@fable-org/fable-library-js/Double.js");
      return sumWith(
        integers,
        reals,
        (text) => Int32.parse(text, 511, false, 32),
        (text) => Double.parse(text),
      );
    },
  },
  dotnet: `(string[] integers, string[] reals) => (Func<object>)(() => {
    double sum = 0;
    for (int i = 0; i < integers.Length; i++) sum += int.Parse(integers[i]) + double.Parse(reals[i]);
    return Math.Floor(sum);
  })`,
};
