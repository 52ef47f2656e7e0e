import { asObject } from "./internal/arrays/boxing.js";
import { fullName } from "./internal/runtime/symbols.js";
import { wrongType } from "./internal/runtime/wrong-type.js";
import { defaultOfType } from "./internal/types/default-value.js";
import { marked } from "./internal/types/marks.js";
import { definition, RuntimeType } from "./internal/types/runtime-type.js";
import { MissingMethodException } from "./MissingMethodException.js";
import type { Type } from "./Type.js";
import { Object as SystemObject } from "./Object.js";

/** Makes instances from a {@link Type}. */
export abstract class Activator {
  static [fullName] = "System.Activator";

  /**
   * A new instance of a class or a struct, or the zero of a primitive or an enum, in its box. The arguments go to the
   * constructor unchecked, and what that throws is not wrapped.
   * @param args The constructor's arguments. As in .NET, one array holds them all.
   * @throws {@link MissingMethodException} for an interface, an array or a string.
   */
  static CreateInstance(type: Type, ...args: unknown[]): unknown {
    if (!(type instanceof RuntimeType)) throw wrongType(type, "type", "a Type");
    if (args.length === 1 && (args[0] === null || Array.isArray(args[0]))) args = (args[0] ?? []) as unknown[];
    if (type.IsValueType && args.length === 0) return asObject(defaultOfType(type), type);
    if (type.FullName === "System.Object") return new SystemObject();
    const { kind, token, generic } = type[definition];
    const constructor = token ?? generic?.[definition].token;
    if (kind !== "class" || typeof constructor !== "function" || type.FullName === "System.String")
      throw new MissingMethodException(`Cannot create an instance of ${type.FullName}: it has no such constructor.`);
    return marked(Reflect.construct(constructor, args) as object, generic && type);
  }
}
