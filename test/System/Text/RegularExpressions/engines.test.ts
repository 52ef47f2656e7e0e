import { expect, test } from "vitest";
import { TimeSpan } from "tscorlib/System";
import { Regex, RegexOptions, RegexParseException } from "tscorlib/System/Text/RegularExpressions";
import { Chance } from "../../../conformance/harness/chance.js";
import { randomOptions, randomPattern, randomText, type Dialect } from "../../../conformance/harness/patterns.js";

const { raw } = String;

/** A RegExp cannot be interrupted, so a timeout selects the backtracking engine. */
const backtracking = (pattern: string, options = 0) => new Regex(pattern, options, TimeSpan.FromMinutes(1));

/** Everything that each engine works out in its own way. */
function answers(regex: Regex, text: string) {
  const matches = Array.from(regex.Matches(text), (match) =>
    Array.from(match.Groups, (group) => group.Success && `${group.Value} at ${group.Index}`),
  );
  const first = Array.from(regex.Match(text, text.length >> 1).Groups, String);
  return [matches, first, regex.IsMatch(text), regex.Count(text), regex.Replace(text, "<$1$&$$$+>"), regex.Split(text)];
}

/** Whether searching the text runs a RegExp over it. */
function usesRegExp(regex: Regex, text: string): boolean {
  const { exec } = RegExp.prototype;
  let used = false;
  RegExp.prototype.exec = function (subject) {
    used ||= this.global && subject === text;
    return exec.call(this, subject);
  };
  try {
    regex.Match(text);
  } finally {
    RegExp.prototype.exec = exec;
  }
  return used;
}

/** A few random patterns refer to a group that an option keeps from capturing, or set options in a conditional. */
function isValid(pattern: string, options: number): boolean {
  try {
    new Regex(pattern, options);
    return true;
  } catch (error) {
    if (error instanceof RegexParseException) return false;
    throw error;
  }
}

function* samples(seed: string, dialect: Dialect, count: number) {
  const chance = new Chance(seed);
  for (let i = 0; i < count; i++) {
    const [pattern, options] = [randomPattern(chance, dialect), randomOptions(chance, dialect)];
    if (isValid(pattern, options)) yield { pattern, options, texts: chance.list(3, 3, () => randomText(chance)) };
  }
}

test("the native translation agrees with the backtracking engine", () => {
  for (const { pattern, options, texts } of samples("native", "whole", 2000)) {
    const [chosen, own] = [new Regex(pattern, options), backtracking(pattern, options)];
    for (const text of texts)
      expect(answers(chosen, text), JSON.stringify([pattern, options, text])).toEqual(answers(own, text));
  }
});

test("the linear engine agrees with the backtracking engine", () => {
  for (const { pattern, options, texts } of samples("linear", "regular", 1500)) {
    const [linear, own] = [new Regex(pattern, options | RegexOptions.NonBacktracking), backtracking(pattern, options)];
    for (const text of texts)
      expect(answers(linear, text), JSON.stringify([pattern, options, text])).toEqual(answers(own, text));
  }
});

test("the engines agree on long texts, which take shortcuts of their own", () => {
  const chance = new Chance("long");
  const patterns = raw`\w+- (a*)b [ab]+?b .*1 \b\w+\b\s a+a \B[a-]+\b (?i)(\w)\1 \w{2,}(?=\w) a*`.split(" ");
  for (const pattern of patterns) {
    for (const letters of ["aaabbA1- \n", "aaab\u00e91- \n"]) {
      const text = chance.text(letters, 1500, 1500);
      expect(answers(new Regex(pattern), text), pattern).toEqual(answers(backtracking(pattern), text));
    }
  }
});

test.each([
  raw`^\s*(?<key>\w+)\s*=\s*(?<value>.*?)\s*$`,
  raw`(?i)\b(?:https?|ftp)://[^\s/]+(/\S*)?`,
  raw`(?m)^(\d{1,3}\.){3}\d{1,3}\r?$`,
  raw`"(?:[^"\\]*(?:\\.)?)*"`,
  raw`(?<=\p{Ll})(?=\p{Lu})`,
  raw`<(\w+)[^>]*>(?s:.*?)</\1>`,
  raw`(?i)\b(\w+)\s+\1\b`,
  raw`\G(?>\w+|\s+)`,
  raw`(?<n>\d+)px|x(?<n>\d+)`,
  raw`^(\w*,?)*\z`,
])("an everyday pattern runs natively: %s", (pattern) => {
  expect(usesRegExp(new Regex(pattern), "some text")).toBe(true);
  expect(usesRegExp(backtracking(pattern), "some text")).toBe(false);
});
