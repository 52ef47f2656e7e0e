// The syntax tree. It serves both dialects, and says what was written, not what it means: `String*` is a pointer here,
// and becomes a handle in the binder.
import type { Problem } from "../source/problem.js";
import type { Span } from "../source/source-file.js";

export interface Node {
  readonly span: Span;
}

/** The comments around a declaration, a statement or an enumerator, each with its own `//` or `/*`. */
export interface Comments {
  readonly before: readonly string[];
  /** On the same line, after it. */
  readonly after: readonly string[];
  /** Whether a blank line sets it, with its comments, apart from what precedes. */
  readonly blankBefore: boolean;
}

export interface Commented extends Node {
  readonly comments?: Comments;
}

// Names

export interface NamePart {
  /** An identifier, `~Name`, `!Name`, `default`, `operator+`, `operator new`, or `operator` for a conversion. */
  readonly text: string;
  /** An argument that is a lone name is given as a type: the binder knows when it is a constant. */
  readonly typeArguments?: readonly (TypeSyntax | Expression)[];
}

/** `A::B<int>::c`. In `int::Parse` and `double::typeid`, a part is the keyword. */
export interface Name extends Node {
  /** Whether it starts with `::`. */
  readonly isGlobal: boolean;
  readonly parts: readonly NamePart[];
}

// Types

/** Keywords in one spelling: `__int32` is `int`, `signed short int` is `short`, `long double` is `double`. */
export type Keyword =
  | "void"
  | "bool"
  | "char"
  | "signed char"
  | "unsigned char"
  | "wchar_t"
  | "short"
  | "unsigned short"
  | "int"
  | "unsigned int"
  | "long"
  | "unsigned long"
  | "long long"
  | "unsigned long long"
  | "float"
  | "double"
  | "auto";

export type TypeSyntax = Node & { readonly isConst?: boolean } & (
    | { readonly kind: "keywordType"; readonly keyword: Keyword }
    /** Also `array<T, 2>`, `interior_ptr<T>`, `pin_ptr<T>`, and `struct S` without a body. */
    | { readonly kind: "namedType"; readonly name: Name }
    /** A class or enum that is defined in place. Its declaration comes just before the one that uses it. */
    | { readonly kind: "definedType"; readonly declaration: ClassDeclaration | EnumDeclaration }
    /** `T*`, `T __gc*` and `T __pin*`. `isBox` stands for `__box T*`. */
    | { readonly kind: "pointerType"; readonly to: TypeSyntax; readonly isBox?: boolean; readonly isGc?: boolean }
    | { readonly kind: "handleType"; readonly to: TypeSyntax }
    /** `T&`, `T%` and `T __gc&`. */
    | { readonly kind: "referenceType"; readonly to: TypeSyntax }
    /** `T a[3]`, `T a[]`, `T a __gc[]`, `T a __nogc[3]`, and `T a[,]` of rank 2. */
    | {
        readonly kind: "arrayType";
        readonly of: TypeSyntax;
        readonly length?: Expression;
        readonly rank: number;
        readonly heap?: "gc" | "nogc";
      }
    | FunctionType
    | { readonly kind: "decltype"; readonly expression: Expression }
  );

export interface FunctionType extends Node {
  readonly kind: "functionType";
  /** Absent for a constructor, a destructor and a finalizer. For a conversion operator, the type converted to. */
  readonly returns?: TypeSyntax;
  /** `(void)` has none. */
  readonly parameters: readonly Parameter[];
  /** Whether it ends in C's `...`. */
  readonly isVariadic: boolean;
  readonly isConst?: boolean;
}

export interface Parameter extends Node {
  readonly name?: string;
  readonly type: TypeSyntax;
  readonly defaultValue?: Expression;
  /** `... array<T>^ rest`. The old syntax has the attribute `ParamArray`. */
  readonly isParamArray: boolean;
  readonly attributes: readonly Attribute[];
}

export interface Attribute extends Node {
  readonly name: Name;
  readonly arguments: readonly Expression[];
}

// Expressions

export type UnaryOperator = "+" | "-" | "!" | "~" | "*" | "&" | "%" | "++" | "--";
export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%" | "<<" | ">>" | "&" | "|" | "^";
export type ComparisonOperator = "==" | "!=" | "<" | ">" | "<=" | ">=";
export type BinaryOperator = ArithmeticOperator | ComparisonOperator | "&&" | "||" | ",";

/** `__try_cast` is `safe_cast`; `plain` is `(T)x`. */
export type CastKind = "plain" | "static_cast" | "dynamic_cast" | "safe_cast" | "reinterpret_cast" | "const_cast";

export interface InitializerList extends Node {
  readonly kind: "initializerList";
  readonly items: readonly Expression[];
}

/** An item between a lambda's brackets. `=` and `&` have no name. */
export interface Capture {
  readonly name?: string;
  readonly isByValue: boolean;
}

/** Parentheses leave no node, and `this`, `true`, `false` and `nullptr` are not names. */
export type Expression =
  | InitializerList
  | (Node &
      (
        | {
            readonly kind: "integer";
            readonly value: bigint;
            readonly radix: 2 | 8 | 10 | 16;
            readonly isUnsigned: boolean;
            /** `long long` for `LL` and `i64`. */
            readonly width: "int" | "long" | "long long";
          }
        | { readonly kind: "floating"; readonly value: number; readonly isFloat: boolean }
        /** `value` is the UTF-16 unit, or the byte that an escape gave. `'ab'` is an integer instead. */
        | { readonly kind: "character"; readonly value: number; readonly isWide: boolean }
        /** Adjacent literals are joined, and escapes are decoded. */
        | { readonly kind: "string"; readonly value: string; readonly prefix: "" | "L" | "S" }
        | { readonly kind: "boolean"; readonly value: boolean }
        | { readonly kind: "nullptr" }
        | { readonly kind: "this" }
        /** `__super::f` has the first part `__super`. */
        | { readonly kind: "name"; readonly name: Name }
        /** The use of a constant macro. `value` is its expansion. */
        | { readonly kind: "macro"; readonly definition: MacroConstant; readonly value: Expression }
        | { readonly kind: "member"; readonly object: Expression; readonly isArrow: boolean; readonly name: Name }
        /** Also `T(1, 2)` for a named type, and `__box(x)`, `__hook(…)` and `__unhook(…)`. */
        | { readonly kind: "call"; readonly callee: Expression; readonly arguments: readonly Expression[] }
        /** `int(x)`, `double()`, and `T{1, 2}`, whose one argument is the list. */
        | { readonly kind: "construct"; readonly type: TypeSyntax; readonly arguments: readonly Expression[] }
        /** `a[i, j]` has two. The binder decides whether the comma is the operator. */
        | { readonly kind: "index"; readonly object: Expression; readonly indexes: readonly Expression[] }
        | { readonly kind: "unary"; readonly operator: UnaryOperator; readonly operand: Expression }
        | { readonly kind: "postfix"; readonly operator: "++" | "--"; readonly operand: Expression }
        | {
            readonly kind: "binary";
            readonly operator: BinaryOperator;
            readonly left: Expression;
            readonly right: Expression;
          }
        /** `+=` has the operator `+`. */
        | {
            readonly kind: "assign";
            readonly operator?: ArithmeticOperator;
            readonly target: Expression;
            readonly value: Expression;
          }
        | {
            readonly kind: "conditional";
            readonly condition: Expression;
            readonly whenTrue: Expression;
            readonly whenFalse: Expression;
          }
        | { readonly kind: "cast"; readonly cast: CastKind; readonly type: TypeSyntax; readonly operand: Expression }
        /** `new T[n]` and `new T __gc[n, m]` have `lengths` and the element's type. `new T[n][3]` has the type `T[3]`. */
        | {
            readonly kind: "new";
            /** `gc` for `gcnew` and `__gc new`, and for `__gc[…]`. */
            readonly heap?: "gc" | "nogc";
            readonly type: TypeSyntax;
            readonly lengths?: readonly Expression[];
            /** Absent without parentheses. */
            readonly arguments?: readonly Expression[];
            readonly initializer?: InitializerList;
          }
        | { readonly kind: "delete"; readonly operand: Expression; readonly isArray: boolean }
        | { readonly kind: "throw"; readonly operand?: Expression }
        /** `T::typeid` and `__typeof(T)`. */
        | { readonly kind: "typeof"; readonly type: TypeSyntax }
        /** A lone name is given as a type: the binder knows when it is a variable. */
        | { readonly kind: "sizeof"; readonly operand: TypeSyntax | Expression }
        | {
            readonly kind: "lambda";
            readonly type: FunctionType;
            readonly body: Block;
            readonly captures: readonly Capture[];
          }
      ));

// Statements

export interface Block extends Commented {
  readonly kind: "block";
  readonly statements: readonly Statement[];
  /** Comments between the last statement and the closing brace. */
  readonly lastComments: readonly string[];
}

export interface CatchClause extends Node {
  /** Absent for `catch (...)`. */
  readonly parameter?: Parameter;
  readonly body: Block;
}

/** What could not be parsed, or is inline assembly. The problem is reported from here. */
export interface Unparsed extends Commented {
  readonly kind: "unparsed";
  readonly problem: Problem;
}

/** `if (T x = f())` declares one variable. */
export type Condition = Expression | VariableDeclaration;

export type Statement =
  | Block
  | Unparsed
  | (Commented &
      (
        | { readonly kind: "expression"; readonly expression: Expression }
        /** `int a, b;` has two. */
        | { readonly kind: "declarations"; readonly declarations: readonly Declaration[] }
        | { readonly kind: "empty" }
        | { readonly kind: "if"; readonly condition: Condition; readonly then: Statement; readonly else?: Statement }
        | { readonly kind: "while"; readonly condition: Condition; readonly body: Statement }
        | { readonly kind: "do"; readonly body: Statement; readonly condition: Expression }
        | {
            readonly kind: "for";
            readonly start?: Statement;
            readonly condition?: Condition;
            readonly step?: Expression;
            readonly body: Statement;
          }
        /** `for each (T x in c)` and `for (T x : c)`. Without a type, the name is a variable that exists. */
        | {
            readonly kind: "forEach";
            readonly type?: TypeSyntax;
            readonly name: string;
            readonly collection: Expression;
            readonly body: Statement;
          }
        | { readonly kind: "switch"; readonly subject: Expression; readonly body: Block }
        /** Labels stand alone in their block, before the statement that they mark. `default:` has no value. */
        | { readonly kind: "case"; readonly value?: Expression }
        | { readonly kind: "label"; readonly name: string }
        | { readonly kind: "goto"; readonly label: string }
        | { readonly kind: "break" }
        | { readonly kind: "continue" }
        | { readonly kind: "return"; readonly value?: Expression }
        /** Also `__try` with `__finally`. */
        | {
            readonly kind: "try";
            readonly body: Block;
            readonly catches: readonly CatchClause[];
            readonly finally?: Block;
          }
      ));

// Declarations

export type Access = "public" | "protected" | "private" | "internal";

/** In one spelling: `__abstract` and `= 0` are `abstract`, `__sealed` and `final` are `sealed`. */
export type Modifier =
  | "static"
  | "extern"
  | "inline"
  | "virtual"
  | "abstract"
  | "sealed"
  | "override"
  | "new"
  | "explicit"
  | "friend"
  | "literal"
  | "initonly"
  | "volatile"
  | "mutable"
  /** `__property` on `get_X` or `set_X`. */
  | "property"
  /** `__event` on `add_X`, `remove_X`, `raise_X`, or on a method that declares an event by its signature. */
  | "event";

interface Declared extends Commented {
  /** On a class's member, the access in force there. Of `public protected`, the wider. */
  readonly access?: Access;
  readonly modifiers: ReadonlySet<Modifier>;
  readonly attributes: readonly Attribute[];
}

export interface TypeParameter extends Node {
  readonly name: string;
  /** The type of a template's value parameter, as in `int Size`. */
  readonly valueType?: TypeSyntax;
  readonly defaultValue?: TypeSyntax | Expression;
  /** The types in its `where` clause, without `ref class`, `value class` and `gcnew()`. */
  readonly constraints: readonly TypeSyntax[];
}

/** `template <…>` or `generic <…>`. An explicit specialisation has no parameters. */
export interface TypeParameters {
  readonly kind: "template" | "generic";
  readonly parameters: readonly TypeParameter[];
}

export interface VariableDeclaration extends Declared {
  readonly kind: "variable";
  /** Qualified where a static member is defined outside its class. */
  readonly name: Name;
  readonly type: TypeSyntax;
  /** After `=`, or a list in braces. */
  readonly value?: Expression;
  /** In parentheses: `Point p(1, 2)`. */
  readonly arguments?: readonly Expression[];
  readonly bitWidth?: Expression;
  readonly typeParameters?: TypeParameters;
}

export interface MemberInitializer extends Node {
  readonly name: Name;
  readonly arguments: readonly Expression[];
}

export interface FunctionDeclaration extends Declared {
  readonly kind: "function";
  /** Qualified outside its class, and for the old syntax's explicit overrides: `IFoo::Bar`, `Form1::Size::get`. */
  readonly name: Name;
  readonly type: FunctionType;
  readonly typeParameters?: TypeParameters;
  /** The class's own parameters, where a member of a template or generic class is defined outside it. */
  readonly outerTypeParameters?: TypeParameters;
  /** `= IFoo::Bar, IBaz::Bar`. */
  readonly overrides: readonly Name[];
  readonly initializers: readonly MemberInitializer[];
  /** A function try block is a block that holds the `try`. */
  readonly body?: Block;
}

export interface ClassDeclaration extends Declared {
  readonly kind: "class";
  /** Absent when it is anonymous. A specialisation's name has its arguments. */
  readonly name?: Name;
  /** `ref` is also `__gc`, `value` is `__value`, and `interface` is `__gc __interface`. */
  readonly category: "ref" | "value" | "interface" | "native" | "union";
  /** Whether it has the keywords of the old syntax. */
  readonly isOldSyntax: boolean;
  readonly typeParameters?: TypeParameters;
  readonly bases: readonly TypeSyntax[];
  /** Absent in a forward declaration. */
  readonly members?: readonly Declaration[];
  readonly lastComments: readonly string[];
  /** The `#pragma pack` in force. */
  readonly packing?: number;
}

export interface Enumerator extends Commented {
  readonly name: string;
  readonly value?: Expression;
  readonly attributes: readonly Attribute[];
}

export interface EnumDeclaration extends Declared {
  readonly kind: "enum";
  readonly name?: Name;
  /** `scoped` is `enum class`, and `value` is `__value enum`. */
  readonly category: "scoped" | "value" | "native";
  readonly underlying?: TypeSyntax;
  readonly enumerators?: readonly Enumerator[];
}

/** C++/CLI's `property`. Its accessors are functions named `get` and `set`; a trivial one has none. */
export interface PropertyDeclaration extends Declared {
  readonly kind: "property";
  /** `default` for the default indexer. */
  readonly name: string;
  readonly type: TypeSyntax;
  readonly indexTypes: readonly TypeSyntax[];
  readonly accessors?: readonly FunctionDeclaration[];
}

/** `event D^ Name` and `__event D* Name`. Its accessors are functions named `add`, `remove` and `raise`. */
export interface EventDeclaration extends Declared {
  readonly kind: "event";
  readonly name: string;
  readonly type: TypeSyntax;
  readonly accessors?: readonly FunctionDeclaration[];
}

export interface DelegateDeclaration extends Declared {
  readonly kind: "delegate";
  readonly name: string;
  readonly type: FunctionType;
  readonly typeParameters?: TypeParameters;
}

export interface TypedefDeclaration extends Declared {
  readonly kind: "typedef";
  readonly name: string;
  readonly type: TypeSyntax;
}

/**
 * A `#define` with no parameters, whose body is one literal, or a constant expression that no neighbouring operator can
 * split. It stands among the declarations at file level, before the one during which it was defined.
 */
export interface MacroConstant extends Commented {
  readonly kind: "macroConstant";
  readonly name: string;
  readonly value: Expression;
}

export interface NamespaceDeclaration extends Commented {
  readonly kind: "namespace";
  readonly name?: string;
  readonly members: readonly Declaration[];
}

/** `extern "C" { … }` leaves only what it holds, and `[assembly: …]` and `friend class X;` leave nothing. */
export type Declaration =
  | VariableDeclaration
  | FunctionDeclaration
  | ClassDeclaration
  | EnumDeclaration
  | PropertyDeclaration
  | EventDeclaration
  | DelegateDeclaration
  | TypedefDeclaration
  | MacroConstant
  | NamespaceDeclaration
  | Unparsed
  | (Commented &
      (
        | { readonly kind: "usingNamespace"; readonly name: Name }
        | { readonly kind: "using"; readonly name: Name }
        | { readonly kind: "namespaceAlias"; readonly name: string; readonly target: Name }
        /** Comments that no declaration follows, or that head a file above its directives. */
        | { readonly kind: "comments" }
      ));

/**
 * All the source files of a program, as one list in the order of inclusion. A header's declarations stand once, where
 * the first source file included it.
 */
export interface Program {
  readonly declarations: readonly Declaration[];
  /** The preprocessor's problems, and those that no `unparsed` node holds. */
  readonly problems: readonly Problem[];
  /** The names of the headers that were not found, in lower case, such as `windows.h`. */
  readonly absentHeaders: ReadonlySet<string>;
}
