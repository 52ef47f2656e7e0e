import { ref } from "tscorlib/language";
import {
  DecoderFallback,
  DecoderFallbackException,
  DecoderReplacementFallback,
  EncoderFallback,
  EncoderFallbackException,
  EncoderReplacementFallback,
  Encoding,
} from "tscorlib/System/Text";
import { Try, type Area, type Chance } from "../harness/index.js";

const UNICODE = [65001, 1200, 1201, 12000, 12001];
const PAGES = [...UNICODE, ...UNICODE, 65001, 20127, 28591, 1252, 1253, 437, 37, 932, 936, 949, 950, 51932, 54936];
const ALL_PAGES = Encoding.GetEncodings().map((info) => info.CodePage);

/** A fallback is named by its replacement; by "throw"; or by null, for the encoding's own. */
const declarations = `
  static Encoding Open(int page, string fallback) => fallback == null ? Encoding.GetEncoding(page)
    : fallback == "throw" ? Encoding.GetEncoding(page, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback)
    : Encoding.GetEncoding(page, new EncoderReplacementFallback(fallback), new DecoderReplacementFallback(fallback));
  static object Fault(Func<object> body) {
    try { return body(); }
    catch (EncoderFallbackException e) { return Seq(e.Index, e.CharUnknown, e.CharUnknownHigh, e.CharUnknownLow, e.IsUnknownSurrogate()); }
    catch (DecoderFallbackException e) { return Seq(e.Index, e.BytesUnknown); }
  }
  static int Digest(IEnumerable<int> values) => values.Aggregate(0, (hash, value) => hash * 31 + value);`;

function open(page: number, fallback: string | null) {
  if (fallback === null) return Encoding.GetEncoding(page);
  return fallback === "throw"
    ? Encoding.GetEncoding(page, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback)
    : Encoding.GetEncoding(page, new EncoderReplacementFallback(fallback), new DecoderReplacementFallback(fallback));
}

function fault(body) {
  try {
    return body();
  } catch (e) {
    if (e instanceof DecoderFallbackException) return [e.Index, e.BytesUnknown];
    if (!(e instanceof EncoderFallbackException)) throw e;
    return [e.Index, e.CharUnknown, e.CharUnknownHigh, e.CharUnknownLow, e.IsUnknownSurrogate()];
  }
}

const digest = (values) => values.reduce((hash, value) => (Math.imul(hash, 31) + value) | 0, 0);
const unitsOf = (text: string) => Array.from({ length: text.length }, (_, i) => text.charCodeAt(i));

const WHOLE = [..."ab?\0\n\u00e9\u00a5\u0100\u0416\u20ac\u2212\u3042\u4e2d\uac00\uff71\ufeff\ufffd\uffff\u{1f600}"];
const text = (chance: Chance) => chance.text([...WHOLE, "\ud83d", "\ude00"], 0, 6);
const fallback = (chance: Chance) => chance.pick([null, null, "throw", "throw", "", "<>", "#"]);
const EDGES = [0, 0x10, 0x11, 0x30, 0x39, 0x41, 0x80, 0x81, 0x90, 0xa0, 0xc0, 0xd8, 0xdc, 0xe0, 0xed, 0xf0, 0xf4, 0xff];

/** Sound text with bytes dropped and changed. */
function damaged(chance: Chance, page: number) {
  const sound = [...Encoding.GetEncoding(page).GetBytes(chance.text(WHOLE, 0, 5))];
  const damage = (byte) => chance.pick([[], [chance.pick(EDGES)], [byte, chance.pick(EDGES)], [chance.int(0, 255)]]);
  return Uint8Array.from(sound.flatMap((byte) => (chance.odds(0.25) ? damage(byte) : byte)));
}

function pieces(chance: Chance, whole) {
  const cuts = [0, ...chance.list(0, 3, () => chance.int(0, whole.length)).sort((a, b) => a - b), whole.length];
  return cuts.slice(1).map((end, i) => whole.slice(cuts[i], end));
}

const withPage = (make) => (chance: Chance) => {
  const page = chance.pick(PAGES);
  return [page, ...make(chance, page)];
};

/** .NET's GB 18030 drops the rest of the text after an empty replacement. */
const losesText = ([page, fallback]: unknown[]) => page === 54936 && fallback === "";

const decoding = {
  dotnet: `(int page, string fallback, byte[][] pieces) => { var decoder = Open(page, fallback).GetDecoder(); var chars = new char[99];
      return pieces.Select((b, i) => new string(chars, 0, decoder.GetChars(b, 0, b.Length, chars, 0, i == pieces.Length - 1))).ToArray(); }`,
  declarations,
  tscorlib(page, fallback, pieces) {
    const [decoder, chars] = [open(page, fallback).GetDecoder(), new Array(99)];
    return pieces.map((b, i) =>
      chars.slice(0, decoder.GetChars(b, 0, b.length, chars, 0, i === pieces.length - 1)).join(""),
    );
  },
};

/** Leads, digits and a letter, of which whole, broken and cut-off four-byte codes are made. */
const GB18030_BYTES = [0x81, 0x81, 0x84, 0xfe, 0x31, 0x31, 0x39, 0x41, 0x20, 0xff];

export default {
  descriptions: {
    dotnet: `(int page) => { var e = Encoding.GetEncoding(page); return Seq(e.CodePage, e.WebName, e.EncodingName,
      Try(() => e.BodyName), Try(() => e.HeaderName), Try(() => e.WindowsCodePage), e.IsSingleByte, e.GetPreamble()); }`,
    tscorlib(page) {
      const e = Encoding.GetEncoding(page);
      const optional = ["BodyName", "HeaderName", "WindowsCodePage"].map((name) => Try(() => e[name]));
      return [e.CodePage, e.WebName, e.EncodingName, ...optional, e.IsSingleByte, e.GetPreamble()];
    },
    cases: [...ALL_PAGES, -1, 0, 1, 42, 4, 65000, 65536].map((page) => [page]),
  },

  names: {
    dotnet: "(string name) => Encoding.GetEncoding(name).CodePage",
    tscorlib: (name) => Encoding.GetEncoding(name).CodePage,
    cases: [null, "", "utf8", " utf-8", "UTF-7", "Latin1", "SJIS", "EUC-JP", "GBK", "cp1252", "CP850", "ucs-2"].map(
      (name) => [name],
    ),
    generate: (chance) => [Encoding.GetEncoding(chance.pick(ALL_PAGES)).WebName.toUpperCase()],
    recorded: 20,
  },

  "every character and every code": {
    dotnet: `(int page) => new[] { null, "A" }.Select(fallback => { var e = Open(page, fallback);
      var codes = Enumerable.Range(0, e.IsSingleByte ? 256 : 65536).SelectMany(n => new byte[] { (byte)(n >> 8), (byte)n, 32, 32 });
      return Seq(Digest(e.GetBytes(Enumerable.Range(0, 65536).Select(n => (char)n).ToArray()).Select(b => (int)b)),
        Digest(e.GetString(codes.ToArray()).Select(c => (int)c))); })`,
    declarations,
    tscorlib: (page) =>
      [null, "A"].map((fallback) => {
        const e = open(page, fallback);
        const codes = new Uint8Array(4 * (e.IsSingleByte ? 256 : 65536)).map((_, i) => [i >> 10, i >> 2][i % 4] ?? 32);
        return [digest(e.GetBytes(everyUnit())), digest(unitsOf(e.GetString(codes)))];
      }),
    cases: ALL_PAGES.map((page) => [page]),
  },

  GetBytes: {
    dotnet: `(int page, string fallback, string s) => Fault(() => Seq(Open(page, fallback).GetBytes(s), Open(page, fallback).GetByteCount(s)))`,
    declarations,
    tscorlib: (page, fallback, s) =>
      fault(() => [open(page, fallback).GetBytes(s), open(page, fallback).GetByteCount(s)]),
    cases: [[1252, "\u4e2d", "\u0416"]],
    generate: withPage((chance) => [fallback(chance), text(chance)]),
    except: losesText,
    recorded: 300,
  },

  GetString: {
    dotnet: `(int page, string fallback, byte[] bytes) => Fault(() => Open(page, fallback).GetString(bytes))`,
    declarations,
    tscorlib: (page, fallback, bytes) => fault(() => open(page, fallback).GetString(bytes)),
    generate: withPage((chance, page) => [fallback(chance), damaged(chance, page)]),
    cases: [
      [1200, "throw", Uint8Array.of(0, 0xd8, 65, 0)],
      [54936, "#", Uint8Array.of(0x84, 0x31, 0x1e)],
    ],
    recorded: 400,
  },

  Encoder: {
    dotnet: `(int page, string fallback, string[] pieces) => { var encoder = Open(page, fallback).GetEncoder(); var bytes = new byte[99];
      return pieces.Select((s, i) => bytes[..encoder.GetBytes(s.ToCharArray(), 0, s.Length, bytes, 0, i == pieces.Length - 1)]).ToArray(); }`,
    declarations,
    tscorlib(page, fallback, pieces) {
      const [encoder, bytes] = [open(page, fallback).GetEncoder(), new Uint8Array(99)];
      return pieces.map((s, i) =>
        bytes.slice(0, encoder.GetBytes(s.split(""), 0, s.length, bytes, 0, i === pieces.length - 1)),
      );
    },
    generate: withPage((chance) => [fallback(chance), pieces(chance, text(chance))]),
    // With a replacement of one character, .NET's Latin-1 gives the same bytes for a split pair, but a call later.
    except: (args) => losesText(args) || (args[0] === 28591 && args[1] === "#"),
    recorded: 150,
  },

  Decoder: {
    ...decoding,
    generate: withPage((chance, page) => [fallback(chance), pieces(chance, damaged(chance, page))]),
    recorded: 200,
  },

  "Decoder of GB 18030": {
    ...decoding,
    cases: [
      [54936, null, [Uint8Array.of(0x81), Uint8Array.of(0x31)]],
      [54936, null, [Uint8Array.of(0x81, 0x31, 0x41, 0x81), Uint8Array.of(0x40)]],
    ],
    generate: (chance) => [
      54936,
      chance.pick([null, "<>"]),
      pieces(chance, Uint8Array.from(chance.list(0, 9, () => chance.pick(GB18030_BYTES)))),
    ],
    recorded: 100,
  },

  "Encoder.Convert": {
    dotnet: `(int page, string s, int room, bool flush) => { var bytes = new byte[room];
      Encoding.GetEncoding(page).GetEncoder().Convert(s.ToCharArray(), 0, s.Length, bytes, 0, room, flush, out var read, out var written, out var completed);
      return Seq(read, bytes[..written], completed); }`,
    tscorlib(page, s, room, flush) {
      const [bytes, read, written, completed] = [new Uint8Array(room), ref(), ref(), ref()];
      Encoding.GetEncoding(page)
        .GetEncoder()
        .Convert(s.split(""), 0, s.length, bytes, 0, room, flush, read, written, completed);
      return [read.value, bytes.slice(0, written.value), completed.value];
    },
    generate: (chance) => [
      chance.pick([...UNICODE, 54936]),
      chance.text(WHOLE, 0, 5),
      chance.int(0, 12),
      chance.odds(0.5),
    ],
  },

  "Decoder.Convert": {
    dotnet: `(int page, byte[] bytes, int room, bool flush) => { var chars = new char[room];
      Encoding.GetEncoding(page).GetDecoder().Convert(bytes, 0, bytes.Length, chars, 0, room, flush, out var read, out var written, out var completed);
      return Seq(read, new string(chars, 0, written), completed); }`,
    tscorlib(page, bytes, room, flush) {
      const [chars, read, written, completed] = [new Array(room), ref(), ref(), ref()];
      Encoding.GetEncoding(page)
        .GetDecoder()
        .Convert(bytes, 0, bytes.length, chars, 0, room, flush, read, written, completed);
      return [read.value, chars.slice(0, written.value).join(""), completed.value];
    },
    generate: withPage((chance, page) => [
      Encoding.GetEncoding(page).GetBytes(chance.text(WHOLE, 0, 5)),
      chance.int(0, 5),
      chance.odds(0.5),
    ]),
    // .NET's UTF-16 counts the first half of a pair that does not fit as used, and keeps it for the next call.
    except: ([page, bytes]) => (page === 1200 || page === 1201) && bytes.includes(0xd8),
  },

  sizes: {
    dotnet: `(int page, string fallback, int n) => Seq(Try(() => Open(page, fallback).GetMaxByteCount(n)), Try(() => Open(page, fallback).GetMaxCharCount(n)))`,
    declarations,
    tscorlib: (page, fallback, n) =>
      ["GetMaxByteCount", "GetMaxCharCount"].map((method) => Try(() => open(page, fallback)[method](n))),
    generate: withPage((chance) => [chance.pick([null, "throw", "ab", "abc"]), chance.pick([-1, 0, 1, 6, 7, 2 ** 30])]),
  },

  "parts of arrays": {
    dotnet: `(int page, int index, int count, int at) => { var e = Encoding.GetEncoding(page); var s = "a\\u00e9cd"; var b = new byte[] { 65, 0, 66, 0 };
      return Seq(Try(() => e.GetBytes(s.ToCharArray(), index, count)), Try(() => e.GetByteCount(s.ToCharArray(), index, count)),
        Try(() => e.GetBytes(s, index, count, new byte[4], at)), Try(() => e.GetString(b, index, count)),
        Try(() => e.GetChars(b, index, count)), Try(() => e.GetChars(b, index, count, new char[4], at))); }`,
    tscorlib(page, index, count, at) {
      const [e, s, b] = [Encoding.GetEncoding(page), "a\u00e9cd", Uint8Array.of(65, 0, 66, 0)];
      return [
        () => e.GetBytes([...s], index, count),
        () => e.GetByteCount([...s], index, count),
        () => e.GetBytes(s, index, count, new Uint8Array(4), at),
        () => e.GetString(b, index, count),
        () => e.GetChars(b, index, count),
        () => e.GetChars(b, index, count, new Array(4), at),
      ].map(Try);
    },
    generate: (chance) => [chance.pick([65001, 1200]), chance.int(-1, 3), chance.int(-1, 4), chance.int(-1, 5)],
    recorded: 50,
  },
} satisfies Area;

let allUnits: string | undefined;
const everyUnit = () => (allUnits ??= Array.from({ length: 65536 }, (_, unit) => String.fromCharCode(unit)).join(""));
