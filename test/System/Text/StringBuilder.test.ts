import fc from "fast-check";
import { ArgumentOutOfRangeException, OutOfMemoryException } from "tscorlib/System";
import { StringBuilder } from "tscorlib/System/Text";
import { expect, test } from "vitest";

test("edits agree with the same edits on a string, at every size", () => {
  const piece = fc
    .tuple(fc.constantFrom("a", "\u20ac", "\ud83d", "xy"), fc.constantFrom(0, 1, 3, 100, 255, 256, 700))
    .map(([unit, count]) => unit.repeat(count));
  const edit = fc.tuple(fc.constantFrom("append", "number", "insert", "remove", "set", "read"), piece, fc.nat());
  const agrees = (edits) => {
    const builder = new StringBuilder();
    let model = "";
    for (const [kind, text, number] of edits) {
      const at = number % (model.length + 1);
      const count = Math.min(text.length, model.length - at);
      const [apply, next] = {
        append: [() => builder.Append(text), model + text],
        number: [() => builder.Append(number), model + number],
        insert: [() => builder.Insert(at, text), model.slice(0, at) + text + model.slice(at)],
        remove: [() => builder.Remove(at, count), model.slice(0, at) + model.slice(at + count)],
        set:
          count > 0
            ? [() => builder.set_Chars(at, "#"), `${model.slice(0, at)}#${model.slice(at + 1)}`]
            : [() => {}, model],
        read: [
          () => expect(builder.ToString(at, count) + builder.ToString()).toBe(model.slice(at, at + count) + model),
          model,
        ],
      }[kind];
      apply();
      model = next;
    }
    return builder.Length === model.length && builder.ToString() === model;
  };
  fc.assert(fc.property(fc.array(edit, { maxLength: 30, size: "max" }), agrees), { seed: 3, numRuns: 300 });
});

test("a builder that is full keeps its text", () => {
  const builder = new StringBuilder(2, 4).Append("abc");
  expect(() => builder.Append(12)).toThrow(ArgumentOutOfRangeException);
  expect(() => builder.Insert(0, "xy")).toThrow(OutOfMemoryException);
  expect(builder.Append(1).ToString()).toBe("abc1");
});

test("an absurd length is refused before it is allocated", () => {
  expect(() => new StringBuilder().Append("x", 2 ** 31 - 1)).toThrow(OutOfMemoryException);
  expect(() => (new StringBuilder().Length = 2 ** 30)).toThrow(OutOfMemoryException);
});

test("a part of a buffer is taken whatever the other slots hold, and an unset slot is NUL", () => {
  const cleared = ["a", "b", null, null];
  expect(new StringBuilder().Append(cleared, 0, 3).Insert(0, cleared, 1, 1).ToString()).toBe("bab\0");
  const fresh = new Array(4);
  fresh[2] = "c";
  expect(new StringBuilder().Append(fresh, 2, 1).Append(fresh).ToString()).toBe("c\0\0c\0");
});
