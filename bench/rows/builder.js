import { seededIntegers } from "../random.js";

const PAIRS = 500_000;

/** Reading a character makes the engine flatten a string that was joined lazily. */
const summary = (text) => `${text.length} ${text.charCodeAt(text.length >> 1)} ${text.slice(-20)}`;

export default {
  target: 0.4,
  operations: 2 * PAIRS,
  data() {
    const next = seededIntegers(2);
    const word = () => Array.from({ length: 2 + next(8) }, () => String.fromCharCode(97 + next(26))).join("");
    return [Array.from({ length: 1000 }, word), Array.from({ length: PAIRS }, () => next(1_000_000))];
  },
  contenders: {
    baseline: (words, numbers) => () => {
      let text = "";
      for (let i = 0; i < PAIRS; i++) {
        text += words[i % words.length];
        text += numbers[i];
      }
      return summary(text);
    },
    async tscorlib(words, numbers) {
      const { StringBuilder } = await import("tscorlib/System/Text");
      return () => {
        const builder = new StringBuilder();
        for (let i = 0; i < PAIRS; i++) builder.Append(words[i % words.length]).Append(numbers[i]);
        return summary(builder.ToString());
      };
    },
    async Fable(words, numbers) {
      const text = await import("@fable-org/fable-library-js/System.Text.js");
      return () => {
        const builder = text.StringBuilder_$ctor();
        for (let i = 0; i < PAIRS; i++) {
          text.StringBuilder__Append_Z721C83C5(builder, words[i % words.length]);
          text.StringBuilder__Append_Z524259A4(builder, numbers[i]);
        }
        return summary(builder.toString());
      };
    },
  },
  dotnet: `(string[] words, int[] numbers) => (Func<object>)(() => {
    var builder = new StringBuilder();
    for (int i = 0; i < numbers.Length; i++) builder.Append(words[i % words.Length]).Append(numbers[i]);
    var text = builder.ToString();
    return $"{text.Length} {(int)text[text.Length >> 1]} {text[^20..]}";
  })`,
};
