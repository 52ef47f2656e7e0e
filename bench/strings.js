// node bench/strings.js: ordinary calls against JavaScript's own, and how searches by culture grow with the text.
import { String as Strings, StringComparer, StringComparison } from "tscorlib/System";
import { CultureInfo } from "tscorlib/System/Globalization";
import { seededIntegers } from "./random.js";

function bestTime(work) {
  let best = Infinity;
  for (let pass = 0; pass < 9; pass++) {
    const start = performance.now();
    work();
    best = Math.min(best, performance.now() - start);
  }
  return best;
}

const next = seededIntegers(1);
const lines = Array.from({ length: 50_000 }, () => ` item${next(1000)},some words here,${next(1e6)} `);

/** Each call gets a loop of its own, as it has in a program, so that the engine can inline it. */
function timeOf(expression) {
  const loop = `let sum = 0; for (let i = 1; i < lines.length; i++) { const s = lines[i]; sum += ${expression}; } return sum;`;
  const work = new Function("lines", "String", "StringComparison", loop);
  return bestTime(() => work(lines, Strings, StringComparison));
}

console.log("| Call | Time, as a multiple of the native call's |\n|---|---|");
for (const [ours, native] of [
  ["String.Substring(s, 2, 9).length", "s.slice(2, 11).length"],
  ['String.Split(s, ",").length', 's.split(",").length'],
  ["String.Trim(s).length", "s.trim().length"],
  ['String.IndexOf(s, ",")', 's.indexOf(",")'],
  ['String.IndexOf(s, "here", StringComparison.Ordinal)', 's.indexOf("here")'],
  ['String.IndexOf(s, "here")', 's.indexOf("here")'],
  ['String.StartsWith(s, " item")', 's.startsWith(" item")'],
  ['String.Replace(s, "some", "any").length', 's.replaceAll("some", "any").length'],
  ["String.ToUpper(s).length", "s.toUpperCase().length"],
  ["String.PadLeft(s, 40).length", "s.padStart(40).length"],
  ["String.CompareOrdinal(s, lines[i - 1])", "(s < lines[i - 1] ? -1 : s > lines[i - 1] ? 1 : 0)"],
  ["String.Compare(s, lines[i - 1], StringComparison.Ordinal)", "(s < lines[i - 1] ? -1 : s > lines[i - 1] ? 1 : 0)"],
  ["String.Compare(s, lines[i - 1])", "s.localeCompare(lines[i - 1])"],
]) {
  console.log(`| \`${ours.replace(/\.length$/, "")}\` | ${(timeOf(ours) / timeOf(native)).toFixed(1)} |`);
}

console.log("\n| Work | Culture | Nanoseconds a character | Time for 4 times the text |\n|---|---|---|---|");
const how = StringComparison.CurrentCultureIgnoreCase;
for (const [name, work] of Object.entries({
  IndexOf: (text) => Strings.IndexOf(text, "absent", how),
  LastIndexOf: (text) => Strings.LastIndexOf(text, "absent", how),
  Replace: (text) => Strings.Replace(text, "WORDS", "x", how),
  GetHashCode: (text) => StringComparer.CurrentCulture.GetHashCode(text),
})) {
  for (const culture of ["en-US", "cs-CZ"]) {
    CultureInfo.CurrentCulture = new CultureInfo(culture);
    const [short, long] = [2000, 8000].map((count) => lines.slice(0, count).join("\n"));
    const [shortTime, longTime] = [short, long].map((text) => bestTime(() => work(text)));
    console.log(
      `| ${name} | ${culture} | ${((longTime * 1e6) / long.length).toFixed(1)} | ${(longTime / shortTime).toFixed(1)} |`,
    );
  }
}
