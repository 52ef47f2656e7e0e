import { box } from "tscorlib/language";
import * as System from "tscorlib/System";
import { BinaryReader, BinaryWriter, MemoryStream } from "tscorlib/System/IO";
import { Encoding } from "tscorlib/System/Text";
import { Act, Try, type Area, type Chance } from "../harness/index.js";
import { NUMBER_TYPES } from "../harness/numbers.js";
import { dotnetSwitch, runOperation, SCRIPT_DECLARATIONS, type Operations } from "../harness/scripts.js";

const CHARS = ["a", "b", " ", "\n", "\0", "\u00e9", "\u20ac", "\u65e5", "\ufeff", "\ud83d\ude00"];
const codePage = (chance: Chance) => chance.pick([65001, 65001, 1200, 1201, 12000, 28591]);

/** Writes a value, and gives the bytes and what is read back from them. So each runtime reads what the other wrote. */
function roundTrip(type: string, write: string, read: string, convert, generate: (chance: Chance) => unknown) {
  return {
    dotnet: `(${type} value, int codePage) => {
      var (stream, encoding) = (new MemoryStream(), Encoding.GetEncoding(codePage));
      var writer = new BinaryWriter(stream, encoding);
      var outcome = Act(() => writer.${write});
      stream.Position = 0;
      return Seq(outcome, stream.ToArray(), Try(() => new BinaryReader(stream, encoding).${read}));
    }`,
    tscorlib(value, codePage) {
      const [stream, encoding] = [new MemoryStream(), Encoding.GetEncoding(codePage)];
      const outcome = Act(() => new BinaryWriter(stream, encoding)[write.split("(")[0]](convert(value)));
      stream.Position = 0;
      const [method, count] = read.split(/[()]/);
      return [outcome, stream.ToArray(), Try(() => new BinaryReader(stream, encoding)[method](Number(count)))];
    },
    generate: (chance: Chance) => [generate(chance), codePage(chance)],
    recorded: 15,
  };
}

const same = (value) => value;
const numbers = NUMBER_TYPES.map(({ name, make }) => [
  name,
  roundTrip(name, "Write(value)", `Read${name}()`, (value) => box(value, System[name]), make),
]);

const PLAIN_READS = [
  ...["ReadBoolean", "ReadByte", "ReadSByte", "ReadInt16", "ReadUInt32", "ReadInt64", "ReadDecimal", "ReadString"],
  ...["ReadChar", "PeekChar", "Read", "Read7BitEncodedInt", "Read7BitEncodedInt64"],
];

const READS: Operations = {
  ...Object.fromEntries(PLAIN_READS.map((name) => [name, [`r.${name}()`, (r) => r[name]()]])),
  ReadBytes: ["r.ReadBytes(n)", (r, n) => r.ReadBytes(n)],
  ReadChars: ["r.ReadChars(n)", (r, n) => r.ReadChars(n)],
  intoBytes: [
    "Do(() => { var b = new byte[4]; return Seq(r.Read(b, 1, n), b); })",
    (r, n, b = new Uint8Array(4)) => [r.Read(b, 1, n), b],
  ],
  intoChars: [
    `Do(() => { var b = "....".ToCharArray(); return Seq(r.Read(b, 1, n), b); })`,
    (r, n, b = [..."...."]) => [r.Read(b, 1, n), b],
  ],
  position: ["(int)r.BaseStream.Position", (r) => r.BaseStream.Position],
  "close!": ["r.Close()", (r) => r.Close()],
};

const reads = (generate: (chance: Chance, codePage: number) => Uint8Array, names: string[]) => ({
  dotnet: `(byte[] bytes, int codePage, string[] ops, int[] ns) => {
    var r = new BinaryReader(new MemoryStream(bytes), Encoding.GetEncoding(codePage));
    return ops.Zip(ns, (op, n) => ${dotnetSwitch(READS)}).ToArray();
  }`,
  declarations: SCRIPT_DECLARATIONS,
  tscorlib(bytes, codePage, ops, ns) {
    const reader = new BinaryReader(new MemoryStream(bytes), Encoding.GetEncoding(codePage));
    return ops.map((op, i) => runOperation(READS, op, reader, ns[i]));
  },
  // After it refuses half of a pair, .NET goes on from the middle of the character.
  except: (_, answer) => JSON.stringify(answer.slice(0, -1)).includes('"chars"'),
  generate(chance: Chance) {
    const [page, ops] = [codePage(chance), chance.list(1, 5, () => chance.pick(names))];
    return [generate(chance, page), page, ops, ops.map(() => chance.int(-1, 4))];
  },
});

const TEXT_READS = ["ReadChar", "PeekChar", "Read", "ReadChars", "intoChars"];

export default {
  ...Object.fromEntries(numbers),
  NaN: {
    ...roundTrip(
      "double",
      "Write(value)",
      "ReadDouble()",
      (n) => box(n, System.Double),
      () => NaN,
    ),
    recorded: 1,
  },
  Decimal: roundTrip("string", "Write(decimal.Parse(value))", "ReadDecimal()", System.Decimal.Parse, (chance) =>
    [chance.pick(["", "-"]), chance.digits(1, 16), ".", chance.digits(0, 12)].join(""),
  ),
  String: roundTrip("string", "Write(value)", "ReadString()", same, (chance) =>
    chance.text([...CHARS, "\ud800"], 0, chance.pick([4, 140])),
  ),
  Char: roundTrip(
    "char",
    "Write(value)",
    "ReadChar()",
    (c) => box(c, System.Char),
    (chance) => chance.pick(CHARS)[0],
  ),
  Chars: roundTrip(
    "string",
    "Write(value.ToCharArray())",
    "ReadChars(99)",
    (s) => s.split(""),
    (chance) => chance.text(CHARS, 0, 6),
  ),
  "7-bit Int32": roundTrip("int", "Write7BitEncodedInt(value)", "Read7BitEncodedInt()", same, (chance) =>
    Number(chance.integer(32, true)),
  ),
  "7-bit Int64": roundTrip("long", "Write7BitEncodedInt64(value)", "Read7BitEncodedInt64()", same, (chance) =>
    chance.integer(64, true),
  ),
  "reading any bytes": reads(
    (chance) =>
      Uint8Array.from(chance.list(0, 24, () => chance.pick([0, 0, 1, 2, 15, 0x80, 0xff, 0xff, chance.int(0, 255)]))),
    Object.keys(READS).filter((name) => !TEXT_READS.includes(name)),
  ),
  "reading characters": reads(
    (chance, page) => Encoding.GetEncoding(page).GetBytes(chance.text(CHARS, 0, 8)),
    [...TEXT_READS, "position"],
  ),
  "reading damaged characters": reads((chance) => chance.bytes(0, 6), TEXT_READS),
} satisfies Area;
