// Compiles the probes against our declarations, and reads from those that pass what each member takes and gives.
import { NAMED_OPERATORS } from "../../src/translator/catalog/operators.js";
import ts from "typescript";
import type { CatalogMember, OurMember, ParameterTrait, ResultTrait } from "../../src/translator/catalog/schema.js";
import { program as declarations } from "../declarations.js";
import { namespaces } from "../inventory.js";
import { aliasOf, LONG, NUMBER, WIDE, type Passing, type Probe } from "./probes.js";

const FILE = "dist/types/probes.ts";

/** A protected member is there for derived classes, although the probe may not call it. */
const PROTECTED_ACCESS = 2445;

const PRELUDE = [
  ...namespaces.map(({ path }) => `import * as ${aliasOf(`tscorlib/${path}`)} from "./${path}/index.js";`),
  'import type * as language from "./language/index.js";',
  'declare const box: language.Boxed<"Int16">, array: never[];',
];

function compile(text: string): ts.Program {
  const options = { ...declarations.getCompilerOptions(), strict: true };
  const host = ts.createCompilerHost(options);
  host.getSourceFile = (name, version) =>
    name === FILE ? ts.createSourceFile(name, text, version, true) : declarations.getSourceFile(name);
  return ts.createProgram([FILE], options, host);
}

function functionIn(node: ts.Node): ts.FunctionExpression | ts.ConstructorDeclaration | undefined {
  return ts.isFunctionExpression(node) || ts.isConstructorDeclaration(node) ? node : node.forEachChild(functionIn);
}

export class CompiledProbes {
  readonly #checker: ts.TypeChecker;
  readonly #passed = new Map<Probe, ts.Statement>();
  readonly #box: ts.Type;
  readonly #array: ts.Type;

  constructor(probes: readonly Probe[]) {
    const program = compile([...PRELUDE, ...probes.map(({ code }) => code)].join("\n"));
    const file = program.getSourceFile(FILE) as ts.SourceFile;
    this.#checker = program.getTypeChecker();
    const [unreadable] = program.getSyntacticDiagnostics(file);
    if (unreadable)
      throw new Error(`A probe does not parse: ${file.text.slice(unreadable.start).split("\n", 1).join()}`);
    const failed = new Set(
      program
        .getSemanticDiagnostics(file)
        .filter(({ code }) => code !== PROTECTED_ACCESS)
        .map(({ start = 0 }) => file.getLineAndCharacterOfPosition(start).line),
    );
    probes.forEach((probe, i) => {
      const line = PRELUDE.length + i;
      if (!failed.has(line)) this.#passed.set(probe, file.statements[line] as ts.Statement);
    });
    const samples = (file.statements[PRELUDE.length - 1] as ts.VariableStatement).declarationList.declarations;
    [this.#box, this.#array] = samples.map((sample) => this.#checker.getTypeAtLocation(sample)) as [ts.Type, ts.Type];
  }

  /** What the first of the member's probes to pass says of it. */
  describe(member: CatalogMember, probes: readonly Probe[]): OurMember | undefined {
    const probe = probes.find((each) => this.#passed.has(each));
    if (!probe) return undefined;
    const passes = (passing: Passing): boolean =>
      probes.some((each) => each.passing === passing && this.#passed.has(each));
    const { parameters, body } = functionIn(this.#passed.get(probe) as ts.Statement) as ts.FunctionExpression;
    const use = (body.statements[0] as ts.ExpressionStatement).expression;
    const signature =
      ts.isCallExpression(use) || ts.isNewExpression(use) ? this.#checker.getResolvedSignature(use) : undefined;

    const traits = member.parameters.map((spelling, i): ParameterTrait[] => {
      if (i + probe.shift < 0) return [];
      const taken =
        signature?.getTypeParameterAtPosition(i + probe.shift) ??
        this.#checker.getTypeAtLocation((use as ts.BinaryExpression).left);
      const own = this.#parameterTraits(spelling, taken, probe.passing, NAMED_OPERATORS.has(member.name));
      if (spelling === "Char" && passes("boxed") && !own.includes("anyValue")) own.push("mayBox");
      if (i === member.parameters.length - 1 && passes("spread"))
        own.push(probe.passing === "spread" ? "onlySpread" : "spread");
      return own;
    });
    const hasResult = member.type !== "Void";
    const wanted = this.#checker.getTypeAtLocation(parameters[0] as ts.Node);
    const result = hasResult ? this.#resultTraits(member.type, this.#checker.getTypeAtLocation(use), wanted) : [];
    return { ...probe.spelling, parameters: traits, result };
  }

  #parameterTraits(spelling: string, taken: ts.Type, passing: Passing, isOperator: boolean): ParameterTrait[] {
    const takes = (type: ts.Type): boolean => this.#checker.isTypeAssignableTo(type, taken);
    const traits: ParameterTrait[] = takes(this.#checker.getNullType()) ? ["nullable"] : [];
    if (taken.flags & ts.TypeFlags.Unknown) {
      if (spelling !== "Object" && !spelling.endsWith("[]")) traits.push("anyValue");
    } else if (WIDE.test(spelling) && passing === "narrow") {
      traits.push("narrow");
    } else if (spelling === "Object") {
      traits.push("onlyObject");
    } else if (spelling === "Decimal") {
      if (isOperator && takes(this.#checker.getNumberType())) traits.push("integer");
    } else if (LONG.test(spelling)) {
      if (takes(this.#checker.getNumberType())) traits.push(passing === "number" ? "onlyNumber" : "number");
    } else if (NUMBER.test(spelling)) {
      if (takes(this.#box)) traits.push(passing === "boxed" ? "mustBox" : "mayBox");
    } else if (spelling.startsWith("System.Collections.") && takes(this.#array)) {
      traits.push("iterable");
    }
    return traits;
  }

  #resultTraits(spelling: string, given: ts.Type, wanted: ts.Type): ResultTrait[] {
    const checker = this.#checker;
    if (wanted.flags & (ts.TypeFlags.Unknown | ts.TypeFlags.Never)) return [];
    const parts = given.isUnion() ? given.types : [given];
    const values = parts.filter((part) => !(part.flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined)));
    const traits: ResultTrait[] = values.length < parts.length ? ["nullable"] : [];
    const fits = (type: ts.Type): boolean => values.every((value) => checker.isTypeAssignableTo(value, type));
    if (LONG.test(spelling) && fits(checker.getNumberType())) traits.push("number");
    else {
      const [isTaken, isGiven] = [fits(wanted), checker.isTypeAssignableTo(wanted, given)];
      if (!isTaken || !isGiven) traits.push(isTaken ? "narrower" : isGiven ? "wider" : "unrelated");
    }
    return traits;
  }
}
