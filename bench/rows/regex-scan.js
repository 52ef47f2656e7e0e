import { seededIntegers } from "../random.js";

const LENGTH = 2_000_000;
const ADDRESS = String.raw`\b[\w.+-]+@[\w-]+\.[\w.]+\b`;

export default {
  target: 1.2,
  operations: 1,
  data() {
    const next = seededIntegers(1);
    const word = () => String.fromCharCode(...Array.from({ length: 2 + next(8) }, () => 97 + next(26)));
    let text = "";
    while (text.length < LENGTH) {
      text += next(50) === 0 ? `${word()}.${word()}@${word()}.org` : word();
      text += [", ", ".\n"][next(15)] ?? " ";
    }
    return [text, ADDRESS];
  },
  contenders: {
    baseline(text, pattern) {
      const address = new RegExp(pattern, "g");
      return () => {
        let count = 0;
        while (address.test(text)) count++;
        return count;
      };
    },
    async tscorlib(text, pattern) {
      const { Regex } = await import("tscorlib/System/Text/RegularExpressions");
      const address = new Regex(pattern);
      return () => address.Count(text);
    },
  },
  dotnet: `(string text, string pattern) => {
    var address = new Regex(pattern);
    return (Func<object>)(() => address.Count(text));
  }`,
};
