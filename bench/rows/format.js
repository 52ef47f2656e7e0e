import { seededIntegers } from "../random.js";

const COUNT = 100_000;
const FORMAT = "{0,-10}|{1,12:N2}|{2:X4}";

/** Reads a character of each line, so that every contender must make a flat string. */
function checksumWith(names, amounts, codes, format) {
  return () => {
    let sum = 0;
    for (let i = 0; i < COUNT; i++) {
      const line = format(names[i], amounts[i], codes[i]);
      sum += line.length + line.charCodeAt(i % line.length);
    }
    return sum;
  };
}

function grouped(amount) {
  const text = Math.abs(amount).toFixed(2);
  let end = text.length - 3;
  let result = text.slice(end);
  for (; end > 3; end -= 3) result = `,${text.slice(end - 3, end)}${result}`;
  return (amount < 0 ? "-" : "") + text.slice(0, end) + result;
}

export default {
  target: 1.4,
  operations: COUNT,
  data() {
    const next = seededIntegers(1);
    const list = (make) => Array.from({ length: COUNT }, make);
    return [
      list(() => `item${next(1000)}`),
      list(() => (next(200_000_000) - 20_000_000) / 100),
      list(() => next(65_536)),
    ];
  },
  contenders: {
    baseline: (...data) =>
      checksumWith(
        ...data,
        (name, amount, code) =>
          `${name.padEnd(10)}|${grouped(amount).padStart(12)}|${code.toString(16).toUpperCase().padStart(4, "0")}`,
      ),
    async tscorlib(...data) {
      const { String } = await import("tscorlib/System");
      return checksumWith(...data, (name, amount, code) => String.Format(FORMAT, name, amount, code));
    },
    async sffjs(...data) {
      const { default: format } = await import("sffjs");
      return checksumWith(...data, (name, amount, code) => format(FORMAT, name, amount, code));
    },
  },
  dotnet: `(string[] names, double[] amounts, int[] codes) => (Func<object>)(() => {
    int sum = 0;
    for (int i = 0; i < names.Length; i++) {
      var line = string.Format("${FORMAT}", names[i], amounts[i], codes[i]);
      sum += line.Length + line[i % line.Length];
    }
    return sum;
  })`,
};
