import { Activator, ArraySegment, Buffer as Bytes, Int16, Int32, Tuple, Type } from "tscorlib/System";
import { Process, ProcessStartInfo } from "tscorlib/System/Diagnostics";
import { typed } from "tscorlib/language";
import { calls, quote } from "../harness/calls.js";
import { Act, Try, type Area, type Chance } from "../harness/index.js";

const URI_PARTS =
  `AbsoluteUri ToString() Scheme UserInfo Host Port IsDefaultPort Authority AbsolutePath LocalPath Segments Query Fragment IsFile
  IsUnc IsLoopback GetLeftPart(UriPartial.Authority) GetLeftPart(UriPartial.Path)`.split(/\s+/);

const partsOf = (text: string) => `u = new Uri(${quote(text)}); ${URI_PARTS.map((part) => `u.${part}`).join("; ")}`;

const path = (chance: Chance) =>
  chance.text(["/", "/", "a", "B.c", "../", "./", " ", "%20", "%41", "%2F", "é", "+", "|"], 0, 5);

const ending = (chance: Chance) => chance.pick(["", "", "?q=1 2&r=é", "?", "#top", "?a=%26#b c"]);

const address = (chance: Chance) =>
  chance.pick(["http://", "HTTPS://", "ftp://", "app://"]) +
  chance.pick(["", "", "me:pw@"]) +
  chance.pick(["Example.com", "localhost", "127.0.0.1", "[::1]"]) +
  chance.pick(["", "", ":80", ":8080"]) +
  `/${path(chance)}${ending(chance)}`;

export default {
  Uri: calls({
    recorded: 25,
    cases: [
      "",
      "a",
      "http:",
      "http://",
      "http://a b/",
      "http://a:99999/",
      "http://a",
      " http://a/b\\c ",
      "mailto:me@Example.com",
      "urn:isbn:1",
      "file:///tmp/a%20b",
      "/tmp/a b",
      "C:\\My files\\a.txt",
      "file:///C:/a",
      "\\\\server\\share\\a",
    ].map(partsOf),
    generate: (chance) => partsOf(address(chance)),
  }),
  "relative Uris": calls({
    recorded: 25,
    cases: [
      "Uri.HexEscape('é'); Uri.HexEscape('€'); Uri.IsHexDigit('g'); Uri.FromHex('c'); Uri.TryCreate('a/b', UriKind.Absolute, out); u = new Uri('a/b', UriKind.RelativeOrAbsolute); u.IsAbsoluteUri; u.ToString(); u.Host; new Uri('http://a', UriKind.Relative); new Uri(u, 'c')",
    ],
    generate(chance) {
      const text = quote(chance.text([..."a %+/é😀~!", "%41", "%C3%A9", "%FF"], 0, 5));
      const relative = chance.text(["a", "b/", "../", "./", "c d"], 0, 3) + ending(chance);
      return `b = new Uri('http://h/x/y/z?k#f'); u = new Uri(b, ${quote(chance.pick(["", "", "/", "//o/"]) + relative)}); u.AbsoluteUri; b.IsBaseOf(u); b.Equals(u)
        r = b.MakeRelativeUri(u); r.IsAbsoluteUri; v = new Uri(b, r); v.AbsoluteUri; Uri.EscapeDataString(${text}); Uri.EscapeUriString(${text}); Uri.UnescapeDataString(${text})`;
    },
  }),
  hashes: calls({
    namespaces: ["IO", "Security.Cryptography"],
    ignoreParamName: true,
    cases: ["MD5CryptoServiceProvider", "SHA1Managed", "SHA256Managed", "SHA384Managed", "SHA512Managed"].map(
      (
        name,
      ) => `h = new ${name}(); h.HashSize; h.Hash; h.ComputeHash([1, 2, 3]); h.ComputeHash([1, 2, 3], 1, 2); h.ComputeHash([1], 1, 2); h.ComputeHash([1], -1, 0)
        m = new MemoryStream([4, 5]); h.ComputeHash(m); h.TransformBlock([1, 2], 0, 2, null, 0); h.Hash; h.TransformFinalBlock([3], 0, 1); h.Hash; h.Dispose(); h.ComputeHash([1])`,
    ),
  }),
  Trace: calls({
    namespaces: ["IO", "Diagnostics"],
    cases: [
      `Trace.Listeners.Count; Trace.AutoFlush; s = new StringWriter(); l = new TextWriterTraceListener(s, 'log'); Trace.Listeners.Clear(); Trace.Listeners.Add(l); Trace.Write('a'); Trace.Indent()
      Trace.WriteLine(1, 'kind'); Trace.WriteLineIf(true, 'b'); Trace.WriteIf(false, 'c'); Trace.Unindent(); Trace.Assert(false, 'm', 'd'); Trace.Fail('n'); s.ToString()
      Trace.Listeners.Remove('log'); Trace.Listeners.Count; l = new DefaultTraceListener(); Trace.Listeners.Add(l)`,
      "b = new BooleanSwitch('n', 'd'); b.DisplayName; b.Enabled; b.Enabled = true; b.Enabled; b = new BooleanSwitch('n', null, 'TRUE'); b.Enabled; b.Description",
      "t = new TraceSwitch('n', 'd', 'warning'); t.Level; t.TraceError; t.TraceInfo; t.Level = TraceLevel.Verbose; t.TraceInfo; t = new TraceSwitch('n', 'd', '9'); t.Level",
    ],
  }),
  DBNull: calls({
    cases: ["n = DBNull.Value; n.ToString(); Convert.IsDBNull(n); Convert.IsDBNull(null); Convert.GetTypeCode(n)"],
  }),
  Tuple: {
    dotnet: `(int a, string b, int c, string d) => { var (x, y) = (Tuple.Create(a, b), Tuple.Create(c, d));
      return Seq(x.ToString(), x.Equals(y), ((IComparable)x).CompareTo(y), Tuple.Create(a, b, 3, 4, 5, 6, 7, d).ToString()); }`,
    tscorlib(a, b, c, d) {
      const [x, y] = [Tuple.Create(a, b), Tuple.Create(c, d)];
      return [x.ToString(), x.Equals(y), x.CompareTo(y), Tuple.Create(a, b, 3, 4, 5, 6, 7, d).ToString()];
    },
    recorded: 15,
    generate: (chance) => [0, 1].flatMap(() => [chance.int(0, 1), chance.pick(["a", "B", null])]),
  },
  Buffer: {
    dotnet: `(int from, int to, int count) => { short[] a = [1, -2, 300]; int[] b = [7, -8];
      return Seq(Act(() => Buffer.BlockCopy(a, from, b, to, count)), Act(() => Buffer.BlockCopy(a, from, a, to, count)),
        Act(() => Buffer.SetByte(a, to, 200)), Try(() => Buffer.GetByte(b, from)), a, b, Buffer.ByteLength(a)); }`,
    tscorlib(from, to, count) {
      const [a, b] = [typed([1, -2, 300], Int16), typed([7, -8], Int32)];
      return [
        Act(() => Bytes.BlockCopy(a, from, b, to, count)),
        Act(() => Bytes.BlockCopy(a, from, a, to, count)),
        Act(() => Bytes.SetByte(a, to, 200)),
        Try(() => Bytes.GetByte(b, from)),
        a,
        b,
        Bytes.ByteLength(a),
      ];
    },
    recorded: 30,
    generate: (chance) => [chance.int(-1, 5), chance.int(-1, 6), chance.int(-1, 5)],
  },
  ArraySegment: {
    dotnet:
      "(int offset, int count, int i) => { var s = new ArraySegment<int>([1, 2, 3, 4], offset, count); return Seq(s, s.ToArray(), Try(() => s[i]), Try(() => s.Slice(i))); }",
    tscorlib(offset, count, i) {
      const s = new ArraySegment([1, 2, 3, 4], offset, count);
      return [s, s.ToArray(), Try(() => s.get_Item(i)), Try(() => s.Slice(i))];
    },
    recorded: 20,
    generate: (chance) => [chance.int(-1, 3), chance.int(0, 3), chance.int(-1, 3)],
  },
  Activator: {
    dotnet: "(string name) => Activator.CreateInstance(Type.GetType(name)).ToString()",
    tscorlib: (name) => String(Activator.CreateInstance(Type.GetType(name))),
    cases: ["Int16", "Double", "Object", "String", "IDisposable", "Int32[]"].map((name) => [`System.${name}`]),
  },
  "the arguments of a process": {
    dotnet: `(string line) => Process.Start(new ProcessStartInfo("printf", "<%s> " + line) { RedirectStandardOutput = true }).StandardOutput.ReadToEnd()`,
    tscorlib: (line) =>
      Process.Start(
        Object.assign(new ProcessStartInfo("printf", `<%s> ${line}`), { RedirectStandardOutput: true }),
      ).StandardOutput.ReadToEnd(),
    recorded: 4,
    cases: [[String.raw`a  "b c" "" d\e f\\"g h" \"i "j""k" $HOME;*|'l m' n\ `]],
    generate: (chance) => [chance.text([...'ab  ""\\\\\t'], 4, 12)],
  },
} satisfies Area;
