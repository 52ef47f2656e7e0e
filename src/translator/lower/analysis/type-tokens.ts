// A generic's type arguments do not exist in JavaScript. Where its code needs one, as `T()` does, callers pass it.
import type { ClassSymbol, FunctionSymbol } from "../../typed/symbols.js";
import type { Type, TypeParameter } from "../../typed/types.js";
import type { Node } from "../../typed/walk.js";
import { append, closure, type Inventory } from "./inventory.js";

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

  constructor(inventory: Inventory) {
    const seeds: TypeParameter[] = [];
    const suppliers = new Map<TypeParameter, TypeParameter[]>();
    const supply = (parameters: readonly TypeParameter[], types: readonly Type[]): void => {
      parameters.forEach((parameter, i) => {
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
    this.#needed = closure(seeds, (parameter) => suppliers.get(parameter));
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
