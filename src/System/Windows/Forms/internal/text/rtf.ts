// Reads and writes the text of RTF, with its fonts and colours. Paragraph formats, tables and pictures are passed over.
import { Color } from "../../../../Drawing/Color.js";
import { Font } from "../../../../Drawing/Font.js";
import { FontStyle } from "../../../../Drawing/FontStyle.js";
import { ArgumentException } from "../../../../internal/exceptions/base.js";
import { Encoding } from "../../../../Text/Encoding.js";
import { spliceRuns, type Run, type RunStyle } from "./runs.js";

const TOKEN = /\\([a-z]+)(-?\d+)? ?|\\'([\da-f]{2})|\\([^])|([{}])|[\r\n]|([^\\{}\r\n]+)/gi;
const CHARACTERS: Partial<Record<string, string>> = {
  par: "\n",
  line: "\n",
  row: "\n",
  tab: "\t",
  cell: "\t",
  emdash: "\u2014",
  endash: "\u2013",
  bullet: "\u2022",
  lquote: "\u2018",
  rquote: "\u2019",
  ldblquote: "\u201c",
  rdblquote: "\u201d",
};
const STYLE_WORDS = { b: FontStyle.Bold, i: FontStyle.Italic, ul: FontStyle.Underline, strike: FontStyle.Strikeout };
const SKIPPED = ["stylesheet", "info", "pict", "object", "header", "footer", "listtable", "fldinst"];

/** The control words in force within a group, by name. */
type Group = Partial<Record<string, number>>;

export function readRtf(rtf: string, usual: Font): { text: string; runs: Run[] } {
  if (!rtf.startsWith("{\\rtf")) throw new ArgumentException("The text is not RTF, which starts with {\\rtf.");
  const [fonts, colors, runs] = [new Map<number, string>(), [] as Color[], [] as Run[]];
  const groups: Group[] = [{}];
  let [text, toSkip] = ["", 0];
  const styleOf = (words: Group): RunStyle => {
    const style = Object.entries(STYLE_WORDS).reduce((all, [word, bit]) => all | (words[word] ? bit : 0), 0);
    const font = new Font(
      fonts
        .get(words.f ?? 0)
        ?.replace(/;.*/s, "")
        .trim() || usual.Name,
      (words.fs ?? 0) > 0 ? (words.fs ?? 0) / 2 : usual.SizeInPoints,
      style,
    );
    return {
      font,
      color: colors[words.cf ?? -1] ?? Color.Empty,
      backColor: colors[words.highlight ?? -1] ?? Color.Empty,
    };
  };
  const write = (words: Group, given: string): void => {
    const piece = given.slice(toSkip);
    toSkip = Math.max(0, toSkip - given.length);
    if (words.fonttbl && !words.skip) fonts.set(words.f ?? 0, (fonts.get(words.f ?? 0) ?? "") + piece);
    else if (words.colortbl)
      for (const _ of piece.matchAll(/;/g))
        colors.push(
          words.red === undefined
            ? Color.Empty
            : Color.FromArgb(words.red & 255, (words.green ?? 0) & 255, (words.blue ?? 0) & 255),
        );
    else if (!words.skip && piece !== "") {
      text += piece;
      runs.push({ length: piece.length, style: styleOf(words) });
    }
  };
  for (const [, word, number, hex, escaped, brace, plain] of rtf.matchAll(TOKEN)) {
    const words = groups.at(-1) ?? {};
    if (brace === "{") groups.push({ ...words });
    else if (brace === "}") groups.pop();
    else if (groups.length < 2) continue;
    else if (escaped === "*" || SKIPPED.includes(word ?? "")) words.skip = 1;
    else if (hex) write(words, Encoding.GetEncoding(words.ansicpg ?? 1252).GetString(Uint8Array.of(parseInt(hex, 16))));
    else if (word === "u") {
      write(words, String.fromCharCode(Number(number)));
      toSkip = words.uc ?? 1;
    } else if (word === "plain" || word === "ulnone")
      for (const name of word === "plain" ? [...Object.keys(STYLE_WORDS), "cf"] : ["ul"]) words[name] = 0;
    else if (word && !Object.hasOwn(CHARACTERS, word)) words[word] = Number(number ?? 1);
    else write(words, (word && CHARACTERS[word]) ?? (escaped === "~" ? "\u00a0" : escaped) ?? plain ?? "");
  }
  // The last paragraph mark ends the text, and starts no line.
  const length = text.endsWith("\n") ? text.length - 1 : text.length;
  return { text: text.slice(0, length), runs: spliceRuns(runs, length, Infinity, []) };
}

export function writeRtf(text: string, runs: readonly Run[], usual: Font): string {
  const [fonts, colors]: [string[], number[]] = [[], []];
  const positionIn = <T>(table: T[], entry: T): number =>
    table.includes(entry) ? table.indexOf(entry) : table.push(entry) - 1;
  const colorWord = (word: string, color: Color): string =>
    color.IsEmpty ? "" : `\\${word}${positionIn(colors, color.ToArgb()) + 1}`;
  let end = 0;
  const body = runs.map(({ length, style: { font: own, color, backColor } }) => {
    const font = own ?? usual;
    const styles = Object.entries(STYLE_WORDS).map(([word, bit]) => (font.Style & bit ? `\\${word}` : ""));
    const words = `\\f${positionIn(fonts, font.Name)}\\fs${Math.round(font.SizeInPoints * 2)}${styles.join("")}${colorWord("cf", color)}${colorWord("highlight", backColor)}`;
    return `{${words} ${escapeRtf(text.slice(end, (end += length)))}}`;
  });
  const fontTable = fonts.map((name, i) => `{\\f${i} ${escapeRtf(name)};}`).join("");
  const colorTable = colors
    .map((argb) => `\\red${(argb >> 16) & 255}\\green${(argb >> 8) & 255}\\blue${argb & 255};`)
    .join("");
  return `{\\rtf1\\ansi\\ansicpg1252\\deff0{\\fonttbl${fontTable}}{\\colortbl;${colorTable}}\r\n${body.join("")}\\par\r\n}\r\n`;
}

function escapeRtf(text: string): string {
  return text.replace(/[\\{}]|[^ -~]/g, (char) => {
    if (char === "\n" || char === "\t") return char === "\n" ? "\\par\r\n" : "\\tab ";
    return "\\{}".includes(char) ? `\\${char}` : `\\u${(char.charCodeAt(0) << 16) >> 16}?`;
  });
}
