/** The named method that stands for an operator, where .NET has a custom of one. */
export const NAMED_OPERATORS: ReadonlyMap<string, string> = new Map([
  ["op_Addition", "Add"],
  ["op_Subtraction", "Subtract"],
  ["op_Multiply", "Multiply"],
  ["op_Division", "Divide"],
  ["op_Modulus", "Remainder"],
  ["op_UnaryNegation", "Negate"],
]);
