import { InvalidOperationException } from "../System/InvalidOperationException.js";
import { checkFunction } from "../System/internal/runtime/guards.js";
import { warn } from "../System/internal/runtime/platform.js";
import { Type } from "../System/Type.js";
import { TypeInitializationException } from "../System/TypeInitializationException.js";

type Class = { readonly prototype: unknown; readonly name: string };

/** The classes whose static constructor has not run, or has failed. */
const pending = new WeakMap<object, Initializer>();

const declared = new WeakSet<object>();

/** What every function has, and no class declares. */
const BUILT_IN = new Set<PropertyKey>(["length", "name", "prototype"]);

/** Replaces a class's static members with traps, until the first use springs one. */
class Initializer {
  readonly #type: Class;
  readonly #body: () => void;
  readonly #members = new Map<PropertyKey, PropertyDescriptor>();
  #failure: TypeInitializationException | undefined;

  constructor(type: Class, body: () => void) {
    this.#type = type;
    this.#body = body;
  }

  /** Traps the members that are not trapped yet, and returns their names. */
  arm(): PropertyKey[] {
    const type = this.#type;
    pending.set(type, this);
    const run = (): void => {
      this.run();
    };
    const fresh = Reflect.ownKeys(type).filter((key) => !this.#members.has(key) && isDeclared(type, key));
    for (const key of fresh) {
      this.#members.set(key, Object.getOwnPropertyDescriptor(type, key) as PropertyDescriptor);
      Object.defineProperty(type, key, {
        get(this: unknown): unknown {
          run();
          return Reflect.get(type, key, this);
        },
        set(this: unknown, value: unknown) {
          run();
          (this as Record<PropertyKey, unknown>)[key] = value;
        },
      });
    }
    return fresh;
  }

  disarm(): void {
    pending.delete(this.#type);
    for (const [key, member] of this.#members) Object.defineProperty(this.#type, key, member);
    this.#members.clear();
  }

  run(): void {
    if (this.#failure) throw this.#failure;
    // Disarmed first: the body uses the members itself, and in .NET it sees them as they stand.
    this.disarm();
    try {
      this.#body.call(this.#type);
    } catch (error) {
      this.#failure = new TypeInitializationException(Type.of(this.#type).FullName, error);
      this.arm();
      throw this.#failure;
    }
    restoreFastAccess(this.#type);
  }
}

function isDeclared(type: Class, key: PropertyKey): boolean {
  const { configurable, writable } = Object.getOwnPropertyDescriptor(type, key) as PropertyDescriptor;
  return configurable === true && !(BUILT_IN.has(key) && writable === false);
}

/** Redefining members turns an object into a hash table. V8 lays it out afresh once it is used as a prototype. */
function restoreFastAccess(type: Class): void {
  for (const _key in Object.create(type) as object) break;
}

/**
 * Declares a static constructor. The body runs once, just before the first use of a static field or method, and after
 * that access costs nothing extra. If it throws, that use and every later one throw {@link TypeInitializationException}.
 *
 * Call it in a `static` block **below the static fields**, since it can only watch those that exist already. One
 * declared further down draws a warning.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { staticConstructor } from "tscorlib/language";
 *
 * class Table {
 *   static size = 0;
 *   static {
 *     staticConstructor(this, () => {
 *       Table.size = 6 * 7;
 *     });
 *   }
 * }
 * Console.WriteLine(Table.size); // 42
 * ```
 */
export function staticConstructor(
  type: { readonly prototype: unknown; readonly name: string },
  body: () => void,
): void {
  checkFunction(type, "type");
  checkFunction(body, "body");
  if (pending.has(type)) throw new InvalidOperationException(`${type.name} already has a static constructor.`);
  declared.add(type);
  const initializer = new Initializer(type, body);
  initializer.arm();
  queueMicrotask(() => {
    const late = pending.has(type) ? initializer.arm() : [];
    if (late.length === 0) return;
    const names = late.map(String).join(", ");
    warn(
      "TSCORLIB_LATE_STATIC",
      `${type.name} declares ${names} below its staticConstructor block, where a use may not run it. Move the block down.`,
    );
  });
}

/**
 * Runs the static constructor of a class now, unless it has run or there is none. JavaScript gives no way to notice
 * `new`, so an instance constructor calls this first, with its own class.
 * @throws {@link TypeInitializationException} when the static constructor fails, or failed before.
 */
export function runStaticConstructor(type: { readonly prototype: unknown }): void {
  pending.get(type)?.run();
}

/** Whether the class has a static constructor, whether or not that has run. */
export const hasStaticConstructor = (type: object): boolean => declared.has(type);

/** Drops the static constructor of a class, in a thread that is given the statics that it has made in another. */
export function skipStaticConstructor(type: object): void {
  pending.get(type)?.disarm();
}
