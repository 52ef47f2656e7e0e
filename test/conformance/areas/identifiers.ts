import { ref } from "tscorlib/language";
import { Guid, Version } from "tscorlib/System";
import { Try, type Area, type Chance } from "../harness/index.js";

/** A Guid in any layout, often with a few characters changed. */
function guidText(chance: Chance): string {
  let text = new Guid(chance.bytes(16, 16)).ToString(chance.pick("NDDBPXX"));
  for (let edits = chance.int(0, 2); edits > 0; edits--) {
    const piece = chance.pick(["", " ", "\u00a0", "+", "0x", "0X", "+0x", "-", "0", "F", "g", "}", ",", "\0"]);
    const at = chance.pick([0, 9, 14, 24, text.length, chance.int(0, text.length), chance.int(0, text.length)]);
    text = text.slice(0, at) + piece + text.slice(at + chance.pick([0, piece.length, piece.length, 2]));
  }
  return text;
}

const versionText = (chance: Chance) =>
  chance
    .list(1, 5, () =>
      chance.pick(["0", "1", "1", "10", "4322", "70000", " +2 ", chance.pick(["", "-1", "-0", "x", "2147483648"])]),
    )
    .join(".");

export default {
  "Guid.Parse": {
    dotnet: `(string text, string format) => Seq(Try(() => Guid.Parse(text)), Try(() => Guid.ParseExact(text, format)),
      Guid.TryParse(text, out var any), any, Guid.TryParseExact(text, format, out var exact), exact)`,
    tscorlib(text, format) {
      const [any, exact] = [ref<Guid>(), ref<Guid>()];
      const parsed = [Try(() => Guid.Parse(text)), Try(() => Guid.ParseExact(text, format))];
      return [...parsed, Guid.TryParse(text, any), any.value, Guid.TryParseExact(text, format, exact), exact.value];
    },
    cases: [
      [null, "D"],
      ["", null],
      ["{0x1,0x22222,0x3,{0x1,0x2,0x3,0x4,0x5,0x6,0x7,0x8}}", "X"],
      ["{0x1,0x2,0x3,{0x1,0x2,0x3,0x4,0x5,0x6,0x7,0x800}}", "X"],
      ["{0x123456789,0x2,0x3,{0x1,0x2,0x3,0x4,0x5,0x6,0x7,0x8}}", "X"],
      ["{0x+,0x0x,0x3,{0x1,0x2,0x3,0x4,0x5,0x6,0x7,0x8}}", "X"],
      ["0x345678-+234-1234-1234-0x34567890ab", "D"],
      ["12345678-+234-1234-1234-1234567890\0\0", "D"],
      ["12345678-1234-1234-1234-1234567890\0\0", "D"],
      ["12345678-+234-1234-1234-1234\0\0\0\0\0\0\0\0", "D"],
    ],
    generate: (chance) => [guidText(chance), chance.pick([..."NDdBPXxZ", ""])],
    recorded: 150,
  },
  "Guid members": {
    dotnet: `(byte[] x, byte[] y, bool bigEndian, string format) => { Guid a = new(x, bigEndian), b = new(y); return Seq(
      Try(() => a.ToString(format)), a.ToByteArray(), b.ToByteArray(bigEndian), a.CompareTo(b), a.GetHashCode(), a.Version, a.Variant); }`,
    tscorlib(x, y, bigEndian, format) {
      const [a, b] = [new Guid(x, bigEndian), new Guid(y)];
      const bytes = [a.ToByteArray(), b.ToByteArray(bigEndian)];
      return [Try(() => a.ToString(format)), ...bytes, a.CompareTo(b), a.GetHashCode(), a.Version, a.Variant];
    },
    generate(chance) {
      const bytes = chance.bytes(16, 16);
      const other = bytes.with(chance.int(0, 15), chance.int(0, 255));
      return [bytes, other, chance.odds(0.3), chance.pick([..."NdBpXZ", "", "DD", null])];
    },
    recorded: 40,
  },
  "Guid from fields": {
    dotnet: "(int a, short b, short c, byte[] d) => new Guid(a, b, c, d)",
    tscorlib: (a, b, c, d) => new Guid(a, b, c, d),
    cases: [[0, 0, 0, null]],
    generate: (chance) => [...[32, 16, 16].map((bits) => Number(chance.integer(bits, true))), chance.bytes(7, 8)],
    recorded: 20,
  },
  "Version.Parse": {
    dotnet: "(string text) => Seq(Try(() => Version.Parse(text)), Version.TryParse(text, out var version), version)",
    tscorlib(text) {
      const version = ref<Version | null>();
      return [Try(() => Version.Parse(text)), Version.TryParse(text, version), version.value];
    },
    cases: [[null]],
    generate: (chance) => [versionText(chance)],
    recorded: 80,
  },
  "Version members": {
    dotnet: `(string x, string y, int count) => { Version a = new(x), b = new(y); return Seq(
      a.CompareTo(b), a.Equals(b), a.GetHashCode(), a.Build, a.MajorRevision, a.MinorRevision, Try(() => a.ToString(count))); }`,
    tscorlib(x, y, count) {
      const [a, b] = [new Version(x), new Version(y)];
      const parts = [a.Build, a.MajorRevision, a.MinorRevision];
      return [a.CompareTo(b), a.Equals(b), a.GetHashCode(), ...parts, Try(() => a.ToString(count))];
    },
    generate(chance) {
      const version = () => chance.list(2, 4, () => chance.pick([0, 1, 1, 300, 100_000])).join(".");
      return [version(), version(), chance.int(-1, 5)];
    },
    recorded: 40,
  },
} satisfies Area;
