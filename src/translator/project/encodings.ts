// Turns a file's bytes into text. Sources of this age are seldom UTF-8, and do not say what they are.
import { isUtf8 } from "node:buffer";
import type * as Iconv from "iconv-lite";
import { requireInstalled } from "../../System/internal/runtime/installed.js";

export interface Decoded {
  /** With LF line ends. */
  readonly text: string;
  /** The encoding, where it was a guess. */
  readonly guessed?: string;
}

/** Loaded on first use, which most programs never come to. */
const iconv = (): typeof Iconv => requireInstalled("iconv-lite") as typeof Iconv;

export const isKnownEncoding = (name: string): boolean => !/^(hex|base64)$/i.test(name) && iconv().encodingExists(name);

const byteOrderMarks: readonly [mark: readonly number[], encoding: string][] = [
  [[0xef, 0xbb, 0xbf], "utf-8"],
  [[0xff, 0xfe, 0, 0], "utf-32le"],
  [[0, 0, 0xfe, 0xff], "utf-32be"],
  [[0xff, 0xfe], "utf-16le"],
  [[0xfe, 0xff], "utf-16be"],
];

/**
 * @param chosen The user's choice. Only a byte order mark overrules it.
 * @param likely The code page of the project file, which is that of the machine that wrote it.
 */
export function decode(bytes: Buffer, chosen?: string, likely?: string): Decoded {
  const marked = byteOrderMarks.find(([mark]) => mark.every((byte, index) => bytes[index] === byte))?.[1];
  const known = marked ?? chosen ?? wideEncodingOf(bytes) ?? (isUtf8(bytes) ? "utf-8" : undefined);
  const encoding = known ?? guessCodePage(bytes, likely);
  const text = textIn(bytes, encoding);
  // Editors of the time padded a file with NULs, or ended it with Ctrl+Z.
  let end = text.length;
  while (end > 0 && "\0\x1a".includes(text.charAt(end - 1))) end--;
  return {
    text: text.slice(text.startsWith("\ufeff") ? 1 : 0, end).replace(/\r\r?\n|\r/g, "\n"),
    guessed: known ? undefined : encoding,
  };
}

const textIn = (bytes: Buffer, encoding: string): string =>
  encoding === "utf-8" || encoding === "utf-16le" ? bytes.toString(encoding) : iconv().decode(bytes, encoding);

/** UTF-16 without a mark shows in source code as a zero in every other byte. */
function wideEncodingOf(bytes: Buffer): string | undefined {
  const sample = bytes.subarray(0, 4096);
  const zerosAt = (parity: number): number => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) <= sample.length / 4 || Math.min(even, odd) > sample.length / 50) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

interface CodePage {
  readonly name: string;
  readonly script: "latin" | "alphabet" | "ideographs";
  /** The characters beyond ASCII that are most frequent in its languages. */
  readonly common: RegExp;
}

/** The first wins a tie. */
const codePages: readonly CodePage[] = [
  { name: "windows-1252", script: "latin", common: /[àáâãäåæçèéêëíîïñòóôõöøùúûüß¿¡°ºª©®™§£€–—‘’“”«»…•·µ±²³×÷½\xa0]/iu },
  { name: "windows-1251", script: "alphabet", common: /[оеаинтсрвлкмдпуяыь№і]/iu },
  { name: "windows-1250", script: "latin", common: /[áäăąćčéěęíîłľńňóöőřśšşťúůüűýźżž©°]/iu },
  { name: "windows-1254", script: "latin", common: /[çğıİöşü©°]/iu },
  { name: "windows-1253", script: "alphabet", common: /[αοετινσςρηπκμυλάέίόή]/iu },
  { name: "windows-1255", script: "alphabet", common: /[יוהלארתבמשנםעדקחפכ]/u },
  { name: "windows-1256", script: "alphabet", common: /[اليمونرتبةعدسفهكقأح]/u },
  { name: "windows-874", script: "alphabet", common: /[านรอกเงมยลวดทสตะป]|[\u0e31-\u0e37\u0e48\u0e49]/u },
  { name: "shift_jis", script: "ideographs", common: /[\u3001-\u30ff日本語数値文字行列表示入出力定時間名設計算合]/u },
  {
    name: "gbk",
    script: "ideographs",
    common:
      /[，。：的一是不了在有人这中大为上个我以要时来用们生到作出分对成可主发年动同能下过子面方后多定行学法所得入数据文件字符输请程序函值类型始化计算显示错误结果返回开关设置名称信息第次号加取]/u,
  },
  {
    name: "big5",
    script: "ideographs",
    common:
      /[，。：的一是不了在有人這中大為上個我以要時來用們生到作出分對成可主發年動同能下過子面方後多定行學法所得入數資料檔案字輸請程式函值類型始化計算顯示錯誤結果回傳開關設名稱訊息第次號加取]/u,
  },
  {
    name: "cp949",
    script: "ideographs",
    common:
      /[이다의는에을를하한고가로기지사서은도리자어수대정시일인으니입력출값함합요세면해있없파성문번된과프그램결계산]/u,
  },
];

function guessCodePage(bytes: Buffer, likely: string | undefined): string {
  // Latin-1 keeps each byte, so this picks the lines that tell the pages apart.
  const lines = bytes.toString("latin1").split("\n");
  const telling = lines.filter((line) => /[\x80-\xff]/.test(line)).join("\n");
  const sample = Buffer.from(telling.slice(0, 20_000), "latin1");
  const asUtf8 = sample.toString().match(/[^\0-\x7f]/g) ?? [];
  if (asUtf8.filter((character) => character === "\ufffd").length < asUtf8.length / 5) return "utf-8";

  const isLikely = (name: string): boolean =>
    likely !== undefined && isKnownEncoding(likely) && textIn(sample, likely) === textIn(sample, name);
  const scores = codePages.map((page) => fitOf(textIn(sample, page.name), page) + (isLikely(page.name) ? 0.3 : 0));
  return (codePages[scores.indexOf(Math.max(...scores))] as CodePage).name;
}

/** The share of the characters beyond ASCII that are common in the page's languages, and stand as they do there. */
function fitOf(text: string, { script, common }: CodePage): number {
  let [total, fitting] = [0, 0];
  for (const { 0: run, index } of text.matchAll(/[^\0-\x7f]+/g)) {
    const isInLatinWord =
      /(?<!\\)[a-z]$/i.test(text.slice(Math.max(0, index - 2), index)) ||
      /[a-z]/i.test(text.charAt(index + run.length));
    const isWordLike = script === "latin" ? run.length <= 3 : script === "ideographs" || !isInLatinWord;
    const changesCase = /\p{Ll}\p{Lu}/u.test(run);
    total += run.length;
    for (const character of run) {
      if (character === "\ufffd") fitting -= 2;
      // A language with thousands of characters has a smaller share of common ones.
      else if (isWordLike && !changesCase && common.test(character)) fitting += script === "ideographs" ? 2 : 1;
    }
  }
  return fitting / Math.max(total, 1);
}
