// Random regular expressions, and texts that they have a fair chance of matching.
import { RegexOptions } from "tscorlib/System/Text/RegularExpressions";
import type { Chance } from "./chance.js";

const words = (text: string) => text.trim().split(/\s+/);

const LETTERS = [..."aaaabbbcAB1-", " ", "\n"];
const RARE_LETTERS = [
  ..."_.kKsiI\r\t\u00e9\u00c9\u0130\u0131\u017f\u212a\u03c2\u03a3\u0661\u0301\u200d\u0085",
  "\ud83d",
  "\ude01",
];
const LITERALS = [..."aaaabbbcA1-", "\\n", "\\ "];
const SETS = words(
  String.raw`. . \w \w \W \d \D \s \S [ab] [ab] [^a] [^b\n] [a-c] [A-b] [^\s\d] [\w-] [a-c-[b]] [\w-[\da]]`,
);
const RARE_SETS =
  words(String.raw`\p{L} \p{Lu} \P{Ll} [^\p{Ll}1] \p{IsGreek} \P{IsBasicLatin} [\W\d] [h-l] [^k] k i I \u0130
  \u03c3 \xe9 [\u00c0-\u00ff] [\s\S] [^\s\S] \ud83d [\udc00-\udfff] \. \141 \cJ [^\W_] [\D-[^a]]`);
const ANCHORS = words(String.raw`^ ^ $ $ \b \b \B \A \z \Z`);
const QUANTIFIERS = words("* * * + + + ? ? ? {2} {0,2} {1,2} {2,} {1,} {2,3} {0} {1}");
const SCOPES = words("?: ?: ?: ?: ?i: ?-i: ?s: ?m: ?n: ?x:");

/** Which constructs a pattern may hold: those of a finite automaton, or all of them. */
export type Dialect = "regular" | "whole";

export function randomPattern(chance: Chance, dialect: Dialect): string {
  const groups: string[] = [];
  let plainGroups = 0;
  let budget = chance.int(2, 14);

  const open = (name: string, head: string, depth: number) => (groups.push(name), `(${head}${branches(depth)})`);
  const named = () => chance.pick(["x", "x", "y", "z", "1", "4"]);

  function group(depth: number): string {
    const name = named();
    return chance.either(
      () => open(String(++plainGroups), "", depth),
      () => open(String(++plainGroups), "", depth),
      () => open(name, chance.odds(0.9) ? `?<${name}>` : `?'${name}'`, depth),
      () => `(${chance.pick(SCOPES)}${branches(depth)})`,
      () => `(${chance.pick(SCOPES)}${branches(depth)})`,
    );
  }

  function irregular(depth: number): string {
    const outcomes = () => sequence(depth) + (chance.odds(0.7) ? `|${sequence(depth)}` : "");
    if (groups.length === 0 || chance.odds(0.4)) {
      if (chance.odds(0.06)) return "\\G";
      if (chance.odds(0.15)) return `(?(${chance.pick(["?=", "?!", "?<=", "?:"])}${sequence(depth)})${outcomes()})`;
      return `(${chance.pick(["?=", "?!", "?<=", "?<!", "?>"])}${branches(depth)})`;
    }
    const [known, name] = [chance.pick(groups), named()];
    return chance.either(
      () => `\\k<${known}>`,
      () => `\\k<${known}>`,
      () => `(?(${known})${outcomes()})`,
      () => (chance.odds(0.5) ? `(?<-${known}>${branches(depth)})` : open(name, `?<${name}-${known}>`, depth)),
    );
  }

  function atom(depth: number): string {
    const mayNest = --budget > 0 && depth < 4;
    if (mayNest && chance.odds(0.3)) return group(depth + 1);
    if (mayNest && dialect === "whole" && chance.odds(0.22)) return irregular(depth + 1);
    return chance.pick(chance.odds(0.55) ? LITERALS : chance.odds(0.8) ? SETS : RARE_SETS);
  }

  function piece(depth: number): string {
    if (chance.odds(0.09)) return chance.pick(ANCHORS);
    return atom(depth) + (chance.odds(0.4) ? chance.pick(QUANTIFIERS) + (chance.odds(0.25) ? "?" : "") : "");
  }

  const sequence = (depth: number) =>
    chance.list(chance.odds(0.06) ? 0 : 1, depth === 0 ? 4 : 2, () => piece(depth)).join("");
  const branches = (depth: number) => chance.list(1, chance.odds(0.35) ? 3 : 1, () => sequence(depth)).join("|");
  return branches(0);
}

export function randomText(chance: Chance): string {
  const letters = chance.list(2, 6, () => chance.pick(chance.odds(0.88) ? LETTERS : RARE_LETTERS));
  return chance.text(["a", ...letters], 0, 12);
}

export function randomOptions(chance: Chance, dialect: Dialect): number {
  const { ECMAScript, IgnoreCase, IgnorePatternWhitespace, Multiline, RightToLeft, Singleline } = RegexOptions;
  const maybe = (option: number, odds: number) => (chance.odds(odds) ? option : 0);
  const common = maybe(IgnoreCase, 0.2) | maybe(Multiline, 0.2);
  const more = maybe(Singleline, 0.1) | maybe(IgnorePatternWhitespace, 0.05);
  if (dialect === "regular") return common | more;
  return common | (chance.odds(0.08) ? ECMAScript : more | maybe(RightToLeft, 0.15));
}

const FRAGMENTS = [
  ...words(String.raw`( ( ( ) ) ) ) [ [ ] ] ] [^ - - -[ \ \ | * + ? { } {1} {2,} {2,1} {1,2 , ^ $ . # : < > ' = ! a b z n i x k 0 1 2 9
    (? (?: (?= (?<= (?<! (?> (?< (?' (?<n> (?<1> (?<n- (?<-n> (?'n' (?( (?(1) (?(n) (?(?=a) (?# (?i) (?x) (?-x) (?n) (?+m-s: (?I)
    \1 \2 \8 \10 \0 \77 \400 \k \k< \k<n> \k<1> \k'n' \< \' \c \cA \x \x4 \x41 \u \u0041 \p \p{ \p{L} \P{Lu} \p{IsGreek} \p{x}
    \d \W \b \B \A \G \e \q \_ \- \] [: :] [:alpha:] 2147483647 2147483648 (a) [a-z]`),
  ..." \n\t\v\u00e9\u0661\u200d",
];

/** Pieces of syntax in any order, or a valid pattern with a slip in it. Most of these are not valid. */
export function damagedPattern(chance: Chance): string {
  if (chance.odds(0.6)) return chance.text(FRAGMENTS, 1, 6);
  const pattern = randomPattern(chance, "whole");
  const at = chance.int(0, pattern.length);
  return pattern.slice(0, at) + chance.text(FRAGMENTS, 0, 2) + pattern.slice(at + chance.pick([0, 0, 1, 2, 99]));
}

export function randomReplacement(chance: Chance): string {
  return chance.text(
    words("$ $ $$ $& $` $' $+ $_ $0 $1 $2 $4 $10 $01 ${ } ${1} ${x} ${y} ${q} ${01} x 1 - \\ $99999999999"),
    0,
    4,
  );
}
