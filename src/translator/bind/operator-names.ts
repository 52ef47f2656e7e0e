// Operators go by .NET's names for them, which the old syntax spelled out.

const BINARY: Readonly<Partial<Record<string, string>>> = {
  "+": "Addition",
  "-": "Subtraction",
  "*": "Multiply",
  "/": "Division",
  "%": "Modulus",
  "<<": "LeftShift",
  ">>": "RightShift",
  "&": "BitwiseAnd",
  "|": "BitwiseOr",
  "^": "ExclusiveOr",
  "==": "Equality",
  "!=": "Inequality",
  "<": "LessThan",
  ">": "GreaterThan",
  "<=": "LessThanOrEqual",
  ">=": "GreaterThanOrEqual",
  "&&": "LogicalAnd",
  "||": "LogicalOr",
  ",": "Comma",
  "=": "Assign",
  "++": "PostIncrement",
  "--": "PostDecrement",
};

const UNARY: Readonly<Partial<Record<string, string>>> = {
  "+": "UnaryPlus",
  "-": "UnaryNegation",
  "!": "LogicalNot",
  "~": "OnesComplement",
  "*": "PointerDereference",
  "&": "AddressOf",
  "%": "HandleOf",
  "++": "Increment",
  "--": "Decrement",
  "->": "MemberSelection",
};

/** `operands` counts the object of a member operator. */
export function operatorName(sign: string, operands: number): string {
  if (sign === "()") return "op_FunctionCall";
  if (sign === "[]") return "op_Subscript";
  const plain = operands === 1 ? UNARY[sign] : BINARY[sign];
  const compound = sign.endsWith("=") ? BINARY[sign.slice(0, -1)] : undefined;
  return `op_${plain ?? (compound ? `${compound}Assignment` : sign.replace(/\W/g, ""))}`;
}

/** The sign of `operator+`, and "" for a conversion. Undefined for an ordinary name. */
export const signOf = (text: string): string | undefined =>
  /^operator(?!\w)\s*(.*)$/.exec(text)?.[1]?.replaceAll(" ", "");
