import { seededIntegers } from "../random.js";

const COUNT = 20_000;
const BALANCED = String.raw`\((?>[^()]+|\((?<depth>)|\)(?<-depth>))*(?(depth)(?!))\)`;

// A RegExp cannot count, so the baseline is .NET's own interpreter.
export default {
  target: 1.3,
  operations: COUNT,
  baseline: ".NET",
  data() {
    const next = seededIntegers(1);
    const operand = (depth) => (depth > 0 && next(3) > 0 ? group(depth - 1) : ["x", "rate", "12.5"][next(3)]);
    const group = (depth) => `(${operand(depth)} ${"+-*/"[next(4)]} ${operand(depth)})`;
    return [Array.from({ length: COUNT }, () => `y = f${group(3)};`), BALANCED];
  },
  contenders: {
    async tscorlib(expressions, pattern) {
      const { Regex } = await import("tscorlib/System/Text/RegularExpressions");
      const balanced = new Regex(pattern);
      return () => {
        let length = 0;
        for (const expression of expressions) length += balanced.Match(expression).Length;
        return length;
      };
    },
  },
  dotnet: `(string[] expressions, string pattern) => {
    var balanced = new Regex(pattern);
    return (Func<object>)(() => {
      var length = 0;
      foreach (var expression in expressions) length += balanced.Match(expression).Length;
      return length;
    });
  }`,
};
