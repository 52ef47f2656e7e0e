import { box } from "tscorlib/language";
import * as System from "tscorlib/System";
import { Try, type Area, type Chance } from "../harness/index.js";
import { INTEGER_TYPES, NUMBER_TYPES } from "../harness/numbers.js";

/** Each member, and the C# that it stands for. */
const OPERATORS = {
  op_Addition: "(T)(a + b)",
  op_Subtraction: "(T)(a - b)",
  op_Multiply: "(T)(a * b)",
  op_CheckedAddition: "checked((T)(a + b))",
  op_CheckedSubtraction: "checked((T)(a - b))",
  op_CheckedMultiply: "checked((T)(a * b))",
  op_Division: "(T)(a / b)",
  op_Modulus: "(T)(a % b)",
  op_UnaryNegation: "(T)(0 - a)",
  op_CheckedUnaryNegation: "checked((T)((T)0 - a))",
  op_BitwiseAnd: "(T)(a & b)",
  op_BitwiseOr: "(T)(a | b)",
  op_ExclusiveOr: "(T)(a ^ b)",
  op_OnesComplement: "(T)~a",
  op_LeftShift: "(T)(a << (int)b)",
  op_RightShift: "(T)(a >> (int)b)",
  Max: "T.Max(a, b)",
  Min: "T.Min(a, b)",
  CompareTo: "a.CompareTo(b)",
  Equals: "a.Equals(b)",
  GetHashCode: "a.GetHashCode()",
};

const operators = INTEGER_TYPES.map(({ name, make }) => [
  `${name} operators`,
  {
    dotnet: `(T a, T b) => Seq(${Object.values(OPERATORS).map((code) => `Try(() => ${code})`)})`.replace(
      /\bT\b/g,
      name,
    ),
    tscorlib: (a, b) => Object.keys(OPERATORS).map((member) => Try(() => System[name][member](a, b))),
    cases: System[name].MinValue < 0 ? [[System[name].MinValue, -1]] : [],
    generate: (chance: Chance) => [make(chance), make(chance)],
    recorded: 20,
  },
]);

const CONVERSIONS = ["CreateChecked", "CreateSaturating", "CreateTruncating"];
const conversions = NUMBER_TYPES.map(({ name, make }) => [
  `conversions from ${name}`,
  {
    dotnet: `(${name} value) => Seq(${NUMBER_TYPES.flatMap((to) => CONVERSIONS.map((how) => `Try(() => ${to.name}.${how}(value))`))})`,
    tscorlib: (value) =>
      NUMBER_TYPES.flatMap((to) => CONVERSIONS.map((how) => Try(() => System[to.name][how](box(value, System[name]))))),
    generate: (chance: Chance) => [make(chance)],
    recorded: 12,
  },
]);

const TESTS = [
  "IsNaN",
  "IsFinite",
  "IsInfinity",
  "IsPositiveInfinity",
  "IsNegativeInfinity",
  "IsNegative",
  "IsInteger",
  "IsNormal",
  "IsSubnormal",
];
const floats = NUMBER_TYPES.slice(-2).map(({ name, make }) => [
  `${name} tests`,
  {
    dotnet: `(${name} a, ${name} b) => Seq(${TESTS.map((test) => `${name}.${test}(a)`)}, a.CompareTo(b), a.Equals(b), a.GetHashCode())`,
    tscorlib: (a, b) => [
      ...TESTS.map((test) => System[name][test](a)),
      System[name].CompareTo(a, b),
      System[name].Equals(a, b),
      System[name].GetHashCode(a),
    ],
    cases: [
      [NaN, NaN],
      [-0, 0],
      [1e-40, NaN],
      [5e-324, Infinity],
    ],
    generate: (chance: Chance) => [make(chance), make(chance)],
    recorded: 30,
  },
]);

export default Object.fromEntries([...operators, ...conversions, ...floats]) satisfies Area;
