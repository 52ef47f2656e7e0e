// A generic's type arguments do not exist in JavaScript. Where its code needs one, as `T()` does, callers pass it.
import type { ClassSymbol, FunctionSymbol } from "../../typed/symbols.js";
import { isObject, type Type, type TypeParameter } from "../../typed/types.js";
import type { Node } from "../../typed/walk.js";
import { append, closure, type Inventory } from "./inventory.js";
import { isAmbiguous, onlyPrints, printsWrongly } from "./printing.js";

function parametersIn(type: Type | undefined): TypeParameter[] {
  if (type?.kind === "parameter") return [type];
  return type?.kind === "array" ? parametersIn(type.of) : [];
}

function typeNeededBy(node: Node): Type | undefined {
  if (node.kind === "typeof") return node.of;
  if (node.kind === "default" || (node.kind === "newArray" && node.lengths.length > 0)) return node.type;
  return node.kind === "convert" && (node.conversion === "checked" || node.conversion === "tested")
    ? node.type
    : undefined;
}

export class TypeTokens {
  readonly #needed: ReadonlySet<TypeParameter>;
  /** The type arguments that each parameter is given. */
  readonly #arguments = new Map<TypeParameter, Type[]>();

  constructor(inventory: Inventory) {
    const seeds: TypeParameter[] = [];
    const suppliers = new Map<TypeParameter, TypeParameter[]>();
    const supply = (parameters: readonly TypeParameter[], types: readonly Type[]): void => {
      parameters.forEach((parameter, i) => {
        if (types[i]) append(this.#arguments, parameter, types[i]);
        for (const supplier of parametersIn(types[i])) append(suppliers, parameter, supplier);
      });
    };
    for (const { base } of inventory.classes) if (base) supply(base.symbol.typeParameters, base.arguments);
    inventory.walk((node) => {
      seeds.push(...parametersIn(typeNeededBy(node)));
      if (node.kind === "call") supply(node.function.typeParameters, node.typeArguments);
      const type =
        node.kind === "construct"
          ? node.type
          : node.kind === "call" && node.function.isStatic
            ? node.through
            : undefined;
      if (type) supply(type.symbol.typeParameters, type.arguments);
    });
    const printed = new Set<Node>();
    inventory.walk((node) => {
      const note = (type: Type | undefined, isPrinted: boolean): void => {
        if (type?.kind === "parameter" && this.mayBe(type, isPrinted ? printsWrongly : isAmbiguous)) seeds.push(type);
      };
      if (
        node.kind === "call" &&
        (onlyPrints(node.function, node.arguments) || ["Equals", "CompareTo"].includes(node.function.name))
      ) {
        for (const each of node.arguments.flatMap((argument) =>
          argument.kind === "newArray" ? (argument.items ?? []) : [argument],
        ))
          printed.add(each);
      }
      if (node.kind === "call" && ["ToString", "GetType"].includes(node.function.name))
        note(node.object?.type, node.function.name === "ToString");
      if (node.kind === "concat") for (const { type } of node.parts) note(type, true);
      if (node.kind === "convert" && node.conversion === "upcast" && isObject(node.type))
        note(node.operand.type, printed.has(node));
    });
    this.#needed = closure(seeds, (parameter) => suppliers.get(parameter));
  }

  /** Whether the parameter ever stands for such a type. */
  mayBe(parameter: TypeParameter, test: (type: Type) => boolean): boolean {
    return [...closure<Type>([parameter], (each) => (each.kind === "parameter" ? this.#arguments.get(each) : []))].some(
      test,
    );
  }

  /** Those that a class's objects hold. A struct holds none, since any code may make one. */
  ofClass(symbol: ClassSymbol): TypeParameter[] {
    return symbol.category === "ref" ? symbol.typeParameters.filter((each) => this.#needed.has(each)) : [];
  }

  /** Those that a function takes before its arguments. */
  ofFunction({ typeParameters, isStatic, owner, accessorOf }: FunctionSymbol): TypeParameter[] {
    const all = isStatic && owner && !accessorOf ? [...owner.typeParameters, ...typeParameters] : typeParameters;
    return all.filter((each) => this.#needed.has(each));
  }
}
