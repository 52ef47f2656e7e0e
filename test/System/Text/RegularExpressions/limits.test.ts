import { afterEach, describe, expect, test } from "vitest";
import { configure } from "tscorlib/language";
import { OutOfMemoryException, TimeSpan } from "tscorlib/System";
import {
  Regex,
  RegexMatchTimeoutException,
  RegexOptions,
  RegexParseException,
} from "tscorlib/System/Text/RegularExpressions";

const { raw } = String;
const { NonBacktracking, None, RightToLeft } = RegexOptions;
const AMPLE = TimeSpan.FromMinutes(5);
const BRIEF = TimeSpan.FromMilliseconds(20);
const HOSTILE_LINE = `${"a".repeat(5000)}!`;

const ENGINES: [string, (pattern: string) => Regex][] = [
  ["native", (pattern) => new Regex(pattern)],
  ["backtracking", (pattern) => new Regex(pattern, None, AMPLE)],
  ["linear", (pattern) => new Regex(pattern, NonBacktracking)],
];

describe("timeouts", () => {
  afterEach(() => void configure({ regexMatchTimeout: Infinity }));

  test("stop runaway backtracking, and say what was running", () => {
    const regex = new Regex("(a+)+$", None, BRIEF);
    const fields = { Input: HOSTILE_LINE, Pattern: "(a+)+$", MatchTimeout: BRIEF };
    expect(() => regex.IsMatch(HOSTILE_LINE)).toThrow(expect.objectContaining(fields));
    expect(regex.Match("!aa").Groups.get_Item(1).Index).toBe(1);
  });

  test("cover every way to search", () => {
    const regex = new Regex("(a+)+$", None, BRIEF);
    const matches = regex.Matches(HOSTILE_LINE);
    const searches = [
      () => matches.Count,
      () => regex.Match(HOSTILE_LINE),
      () => regex.Count(HOSTILE_LINE),
      () => regex.Split(HOSTILE_LINE),
      () => regex.Replace(HOSTILE_LINE, ""),
      () => Regex.IsMatch("ab".repeat(2e6), "(?:[ab]{1,900}){5}c", NonBacktracking, BRIEF),
    ];
    for (const search of searches) expect(search).toThrow(RegexMatchTimeoutException);
  });

  test("come from configure when the Regex names none", () => {
    const earlier = new Regex("(a+)+$");
    configure({ regexMatchTimeout: 20 });
    expect(() => Regex.IsMatch(HOSTILE_LINE, "(a+)+$")).toThrow(RegexMatchTimeoutException);
    expect(new Regex("x").MatchTimeout.TotalMilliseconds).toBe(20);
    expect(new Regex("x", None, Regex.InfiniteMatchTimeout).MatchTimeout).toBe(Regex.InfiniteMatchTimeout);
    expect(earlier.MatchTimeout).toBe(Regex.InfiniteMatchTimeout);
  });
});

test("NonBacktracking finishes what backtracking never would", () => {
  expect(Regex.IsMatch(`${"a".repeat(200_000)}!`, "(a+)+$", NonBacktracking)).toBe(false);
});

describe("ten million units", () => {
  const text = "ab".repeat(5e6);

  test("of one loop overflow V8's stack, and the backtracking engine takes over", () => {
    const group = Regex.Match(text, "^(?:(a)|b)*$").Groups.get_Item(1);
    expect([group.Index, group.Captures.Count]).toEqual([text.length - 2, 5e6]);
  });

  test.each(ENGINES)("of one run are read once by the %s engine", (_, make) => {
    expect(make("[ab]+c").IsMatch(text)).toBe(false);
  });

  test("match from right to left", () => {
    expect(Regex.Match(text, "^(?:ab)+?", RightToLeft).Length).toBe(text.length);
  });
});

test("Count, Replace and IsMatch survive an overflow of V8's stack", () => {
  const text = `c${"ab".repeat(3e6)}c`;
  const regex = new Regex("(?:(a)|(b))*c");
  expect([regex.Count(text), regex.Replace(text, "-"), regex.IsMatch(text, 1)]).toEqual([2, "--", true]);
});

test("a pattern that is too large for V8 still matches", () => {
  const long = "xy".repeat(20_000);
  expect(Regex.Match(`x${long}`, long).Index).toBe(1);
  expect(Regex.Replace(`${long}.`, "(.)".repeat(40_000), "$39999")).toBe("x.");
});

test("a result that no string can hold is refused", () => {
  expect(() => Regex.Replace("x".repeat(30_000), "x", "$_")).toThrow(OutOfMemoryException);
});

describe("nesting", () => {
  const nested = (open: string, close: string, depth: number) => `${open.repeat(depth)}a${close.repeat(depth)}`;

  test.each(ENGINES)("up to the limit works on the %s engine", (_, make) => {
    expect(
      make(nested("(x|y?", ")?", 500))
        .Match("a")
        .Groups.get_Item(500).Value,
    ).toBe("a");
  });

  test.each([nested("(", ")", 501), nested("(?=", ")", 100_000), `[${nested("ab-[", "]", 100_000)}]`])(
    "beyond the limit is refused (%#)",
    (pattern) => {
      expect(() => new Regex(pattern)).toThrow(RegexParseException);
      expect(() => new Regex(pattern)).toThrow("limit of 500");
    },
  );

  test("in the input has no limit", () => {
    expect(Regex.IsMatch(nested("(", ")", 200_000), raw`^(?<o>\()+a(?<-o>\))+(?(o)(?!))$`)).toBe(true);
  });
});
