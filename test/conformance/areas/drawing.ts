import { Color, Point, PointF, Rectangle, RectangleF, Size, SizeF } from "tscorlib/System/Drawing";
import type { Area } from "../harness/index.js";

const rectangles = (type, Type, number, make) => ({
  dotnet: `(${number}[] n) => { System.Drawing.${type} a = new(n[0], n[1], n[2], n[3]), b = new(n[4], n[5], n[6], n[7]);
    var (moved, cut) = (a, a); moved.Offset(b.Location); moved.Inflate(b.Size); cut.Intersect(b);
    return Seq(a.Contains(b), a.Contains(b.Location), a.Contains(n[0], n[5]), a.IntersectsWith(b), a.IsEmpty, a.Right, a.Equals(b),
      string.Join(" ", moved, cut, System.Drawing.${type}.Union(a, b), a.Location + b.Size, a.Size - b.Size)); }`,
  tscorlib(n) {
    const [a, b] = [new Type.Rectangle(...n.slice(0, 4)), new Type.Rectangle(...n.slice(4))];
    const [moved, cut] = [a.copy(), a.copy()];
    moved.Offset(b.Location);
    moved.Inflate(b.Size);
    cut.Intersect(b);
    const values = [
      moved,
      cut,
      Type.Rectangle.Union(a, b),
      Type.Point.Add(a.Location, b.Size),
      Type.Size.Subtract(a.Size, b.Size),
    ];
    return [
      a.Contains(b),
      a.Contains(b.Location),
      a.Contains(n[0], n[5]),
      a.IntersectsWith(b),
      a.IsEmpty,
      a.Right,
      a.Equals(b),
      values.join(" "),
    ];
  },
  generate: (chance) => [chance.list(8, 8, () => make(chance))],
  recorded: 50,
});

const COLOR_MEMBERS = [
  "ToString()",
  "Name",
  "ToArgb()",
  "IsKnownColor",
  "IsNamedColor",
  "IsSystemColor",
  "IsEmpty",
  "ToKnownColor()",
  "GetHue()",
  "GetSaturation()",
  "GetBrightness()",
];
const describeInCSharp = `Seq(${COLOR_MEMBERS.map((member) => `c.${member}`)})`;
const describe = (color) =>
  COLOR_MEMBERS.map((member) => (member.endsWith("()") ? color[member.slice(0, -2)]() : color[member]));

export default {
  Rectangle: rectangles("Rectangle", { Rectangle, Point, Size }, "int", (chance) => chance.int(-2, 6)),
  RectangleF: rectangles("RectangleF", { Rectangle: RectangleF, Point: PointF, Size: SizeF }, "float", (chance) =>
    Math.fround(chance.int(-20, 60) / 10),
  ),
  "RectangleF from literals": {
    dotnet: `(double[] n) => { var f = n.Select(x => (float)x).ToArray(); var r = System.Drawing.RectangleF.FromLTRB(f[0], f[1], f[2], f[3]);
      return string.Join(" ", r, System.Drawing.RectangleF.Inflate(r, f[4], f[5])); }`,
    tscorlib(n) {
      const r = RectangleF.FromLTRB(...n.slice(0, 4));
      return [r, RectangleF.Inflate(r, n[4], n[5])].join(" ");
    },
    cases: [[[100.1, 0.1, 100.2, 0.3, 100.05, 0.2]]],
    generate: (chance) => [chance.list(6, 6, () => chance.int(-2000, 2000) / 100)],
    recorded: 15,
  },
  "Point from one number": {
    dotnet: `(int dw) => new System.Drawing.Point(dw).ToString()`,
    tscorlib: (dw) => new Point(dw).ToString(),
    cases: [[0], [5], [0x10002], [-2], [40_000], [-0x80000000]],
  },
  rounding: {
    dotnet: `(float x, float y) => { System.Drawing.RectangleF r = new(x, y, y, x);
      return string.Join(" ", System.Drawing.Rectangle.Round(r), System.Drawing.Point.Ceiling(r.Location), r.Size.ToSize()); }`,
    tscorlib(x, y) {
      const r = new RectangleF(x, y, y, x);
      return [Rectangle.Round(r), Point.Ceiling(r.Location), r.Size.ToSize()].join(" ");
    },
    generate: (chance) => [chance.int(-20, 20) / 4, chance.int(-20, 20) / 4],
    recorded: 30,
  },
  "Color.FromArgb": {
    dotnet: `(int a, int r, int g, int b) => { var c = System.Drawing.Color.FromArgb(a, r, g, b); return ${describeInCSharp}; }`,
    tscorlib: (a, r, g, b) => describe(Color.FromArgb(a, r, g, b)),
    cases: [
      [0, 0, 0, 0],
      [255, 256, 0, 0],
      [-1, 0, 0, 0],
    ],
    generate: (chance) => chance.list(4, 4, () => chance.pick([0, 255, chance.int(0, 255), chance.int(0, 255)])),
    recorded: 40,
  },
  "Color.FromName": {
    dotnet: `(string name) => { var c = System.Drawing.Color.FromName(name); return ${describeInCSharp}; }`,
    tscorlib: (name) => describe(Color.FromName(name)),
    cases: [
      ["Red"],
      ["cornflowerblue"],
      ["Transparent"],
      ["Control"],
      ["nonsense"],
      [""],
      ["Blac\u212a"],
      ["P\u0131nk"],
    ],
  },
} satisfies Area;
