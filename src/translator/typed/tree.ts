// The typed tree: every name is resolved, every overload is chosen, and every conversion has a node of its own.
import type { ArithmeticOperator, Comments, ComparisonOperator } from "../parse/syntax.js";
import type { Problem } from "../source/problem.js";
import type { Span } from "../source/source-file.js";
import type {
  Constant,
  Declared,
  EnumeratorSymbol,
  FunctionSymbol,
  Item,
  MacroSymbol,
  PropertySymbol,
  VariableSymbol,
} from "./symbols.js";
import type { ArrayType, ClassType, Type } from "./types.js";

interface Typed {
  readonly span: Span;
  readonly type: Type;
}

export type Conversion =
  /** Among numbers, characters, bools and enums. */
  | "numeric"
  /** Whether a handle or a pointer is not null. */
  | "truth"
  | "box"
  | "unbox"
  /** To a base class or an interface, or from `T` to `Nullable<T>`. */
  | "upcast"
  /** Downcasts: `static_cast` trusts, `safe_cast` throws, and `dynamic_cast` gives null. */
  | "trusted"
  | "checked"
  | "tested"
  /** From an object that has a place to a value of its own. */
  | "copy"
  /** From a C array to a pointer to its first item. */
  | "decay"
  /** From a string literal to the C array that it fills. */
  | "fill"
  /** From a C string to a `String`. */
  | "text"
  /** Between pointers to unrelated types, `void*` included, and between pointers and integers. */
  | "reinterpret"
  /** To `void`. */
  | "discard";

export interface Arguments {
  /** One for each parameter, converted to its type, and then those that C's `...` takes. */
  readonly arguments: readonly Expression[];
  /** How many of them the source gives. The rest are the parameters' defaults. */
  readonly givenCount: number;
}

export interface Call extends Typed, Arguments {
  readonly kind: "call";
  readonly function: FunctionSymbol;
  /** A handle, or the object itself: `p->f()` has `*p`. */
  readonly object?: Expression;
  /** A generic method's. */
  readonly typeArguments: readonly Type[];
  /** The instance of the generic class through which it was found. */
  readonly through?: ClassType;
  /** Whether it was named with its class, so that no override is looked for. */
  readonly isQualified?: boolean;
}

/** An object of a class, before it is given a place. Without `function`, the compiler's own constructor makes it. */
export interface Construct extends Typed, Arguments {
  readonly kind: "construct";
  readonly type: ClassType;
  readonly function?: FunctionSymbol;
}

export interface PropertyAccess extends Typed {
  readonly kind: "property";
  readonly property: PropertySymbol;
  readonly object?: Expression;
  readonly indexes: readonly Expression[];
  readonly through?: ClassType;
  readonly isQualified?: boolean;
}

export interface NewArray extends Typed {
  readonly kind: "newArray";
  readonly type: ArrayType;
  /** Empty when the items tell. */
  readonly lengths: readonly Expression[];
  /** Above rank 1, each is a `newArray` of the next rank down. */
  readonly items?: readonly Expression[];
  /** Whether the compiler made it, of the arguments for a parameter array. */
  readonly isPacked?: boolean;
}

export interface Convert extends Typed {
  readonly kind: "convert";
  readonly conversion: Conversion;
  readonly operand: Expression;
}

/** Also `+=` and `++`, whose `value` has a `current` node where it reads the target. */
export interface Assign extends Typed {
  readonly kind: "assign";
  readonly target: Expression;
  readonly value: Expression;
  readonly step?: "prefix" | "postfix";
}

/** Both operands have the type of the result, but for a shift's count, and the integer that moves a pointer. */
export interface Arithmetic extends Typed {
  readonly kind: "arithmetic";
  readonly operator: ArithmeticOperator;
  readonly left: Expression;
  readonly right: Expression;
}

export interface Compare extends Typed {
  readonly kind: "compare";
  readonly operator: ComparisonOperator;
  readonly left: Expression;
  readonly right: Expression;
}

export type Expression =
  | Call
  | Construct
  | PropertyAccess
  | NewArray
  | Convert
  | Assign
  | Arithmetic
  | Compare
  | (Typed &
      /** `written` says how the source spelled it: in which radix, or as a character. */
      (
        | { readonly kind: "constant"; readonly value: Constant; readonly written?: number | "character" }
        /** Its type is `String^`, or an array of characters. */
        | { readonly kind: "string"; readonly value: string }
        | { readonly kind: "null" }
        /** Zero, null, or an object or C array of such. */
        | { readonly kind: "default" }
        | { readonly kind: "this" }
        /** What an assignment's target holds, or the item of a `for each`. */
        | { readonly kind: "current" }
        | { readonly kind: "macro"; readonly macro: MacroSymbol }
        | { readonly kind: "enumerator"; readonly enumerator: EnumeratorSymbol }
        | { readonly kind: "variable"; readonly variable: VariableSymbol }
        | { readonly kind: "field"; readonly object: Expression; readonly field: VariableSymbol }
        | { readonly kind: "element"; readonly array: Expression; readonly indexes: readonly Expression[] }
        /** `base` is a pointer, or a C array that has not decayed. */
        | { readonly kind: "subscript"; readonly base: Expression; readonly index: Expression }
        | { readonly kind: "dereference"; readonly operand: Expression }
        /** Gives a pointer, a handle or a reference. A reference may be bound to a temporary. */
        | { readonly kind: "addressOf"; readonly operand: Expression }
        /** A function as a value. Its conversion to a pointer chooses among the overloads. */
        | {
            readonly kind: "function";
            readonly function: FunctionSymbol;
            readonly overloads: readonly FunctionSymbol[];
          }
        | { readonly kind: "lambda"; readonly function: FunctionSymbol }
        | { readonly kind: "delegate"; readonly function: FunctionSymbol; readonly target?: Expression }
        /** Of a delegate or a function pointer. Raising an event that has no handler does nothing. */
        | {
            readonly kind: "invoke";
            readonly callee: Expression;
            readonly arguments: readonly Expression[];
            readonly isRaise: boolean;
          }
        /** `new` and `gcnew` of one object. */
        | { readonly kind: "allocate"; readonly value: Expression }
        /** `new T[n]` on the native heap. */
        | { readonly kind: "allocateArray"; readonly length: Expression }
        /** A C array's items or a struct's fields, in order. Those left out are zero. */
        | { readonly kind: "aggregate"; readonly items: readonly Expression[] }
        | { readonly kind: "delete"; readonly operand: Expression; readonly isArray: boolean }
        | { readonly kind: "negate" | "complement" | "not"; readonly operand: Expression }
        | {
            readonly kind: "logical";
            readonly operator: "&&" | "||";
            readonly left: Expression;
            readonly right: Expression;
          }
        | { readonly kind: "comma"; readonly left: Expression; readonly right: Expression }
        | {
            readonly kind: "conditional";
            readonly condition: Expression;
            readonly whenTrue: Expression;
            readonly whenFalse: Expression;
          }
        /** `+` on strings. The parts keep their own types. */
        | { readonly kind: "concat"; readonly parts: readonly Expression[] }
        /** `+` and `-` on delegates. */
        | {
            readonly kind: "combine";
            readonly operator: "+" | "-";
            readonly left: Expression;
            readonly right: Expression;
          }
        | { readonly kind: "throw"; readonly operand?: Expression }
        | { readonly kind: "typeof"; readonly of: Type }
        | { readonly kind: "sizeof"; readonly of: Type; readonly value: bigint }
      ));

export type ExpressionOf<Kind extends Expression["kind"]> = Expression & { readonly kind: Kind };

interface Placed {
  readonly span: Span;
  readonly comments?: Comments;
}

/** What could not be translated. Its span is the text to keep beside it. */
export interface Gap extends Placed {
  readonly kind: "gap";
  readonly problem: Problem;
}

export interface Block extends Placed {
  readonly kind: "block";
  readonly statements: readonly Statement[];
  readonly lastComments?: readonly string[];
}

export interface Catch {
  /** Absent for `catch (...)`. */
  readonly type?: Type;
  readonly variable?: VariableSymbol;
  readonly body: Block;
}

export type Statement =
  | Block
  | Gap
  | (Placed &
      (
        | { readonly kind: "expression"; readonly expression: Expression }
        | { readonly kind: "declare"; readonly variable: VariableSymbol }
        | { readonly kind: "empty" }
        | { readonly kind: "if"; readonly condition: Expression; readonly then: Statement; readonly else?: Statement }
        | { readonly kind: "do"; readonly body: Statement; readonly condition: Expression }
        /** Also `while`. */
        | {
            readonly kind: "for";
            readonly start: readonly Statement[];
            readonly condition?: Expression;
            readonly step?: Expression;
            readonly body: Statement;
          }
        /** `item` converts a `current` node to the variable's type. `enumerator` is there for a class of the program's. */
        | {
            readonly kind: "forEach";
            readonly variable: VariableSymbol;
            readonly collection: Expression;
            readonly enumerator?: Expression;
            readonly item: Expression;
            readonly body: Statement;
          }
        | { readonly kind: "switch"; readonly subject: Expression; readonly body: Block }
        | { readonly kind: "case"; readonly value?: Expression }
        | { readonly kind: "label"; readonly name: string }
        | { readonly kind: "goto"; readonly label: string }
        | { readonly kind: "break" }
        | { readonly kind: "continue" }
        | { readonly kind: "return"; readonly value?: Expression }
        | { readonly kind: "try"; readonly body: Block; readonly catches: readonly Catch[]; readonly finally?: Block }
      ));

export type StatementOf<Kind extends Statement["kind"]> = Statement & { readonly kind: Kind };

export interface TypedProgram {
  /** In the order of the source. */
  readonly items: readonly Item[];
  readonly main?: FunctionSymbol;
  /** Those that no gap in the tree holds. */
  readonly problems: readonly Problem[];
}

/** The program's own generics copy no struct, so their callers do. */
const isHeldByGeneric = ({ span }: Declared, type: Type): boolean => type.kind === "parameter" && span !== undefined;

/** Whether it names a place, so that storing its value elsewhere makes a copy. */
export function isPlace(expression: Expression): boolean {
  switch (expression.kind) {
    case "variable":
    case "element":
    case "subscript":
    case "dereference":
    case "current":
    case "field":
    case "assign":
      return true;
    case "property":
      return expression.property.isTrivial || isHeldByGeneric(expression.property, expression.property.type);
    case "call":
      return (
        expression.function.returns.kind === "reference" ||
        isHeldByGeneric(expression.function, expression.function.returns)
      );
    case "conditional":
      return isPlace(expression.whenTrue) || isPlace(expression.whenFalse);
    case "comma":
      return isPlace(expression.right);
    default:
      return false;
  }
}

/** The text of a string literal, or of a macro that stands for one. */
export function literalText(expression: Expression): string | undefined {
  if (expression.kind === "macro") return literalText(expression.macro.value);
  return expression.kind === "string" ? expression.value : undefined;
}
