// Probes that are written once, as calls by name. .NET makes them by reflection, and tscorlib by looking them up.
import { ref } from "tscorlib/language";
import { System } from "tscorlib";
import type { Probe } from "./area.js";
import type { Chance } from "./chance.js";
import { Try } from "./values.js";

/** The variable to assign, or ""; the target and member, such as `doc.Load`; the arguments. `@name` is a variable. */
type Step = [variable: string, call: string, ...args: unknown[]];

const STEP = /^(?:(\w+) = )?(new [\w.`]+|[\w.]+)(?:\((.*)\)| = (.*))?$/s;
const ARGUMENT = /"(?:\\.|[^"\\])*"|'[^']*'|\[[^\]]*\]|[^,\s]+/g;
const STATEMENT = /(?:"(?:\\.|[^"\\])*"|'[^']*'|[^;\n])+/g;

function argumentOf(text: string): unknown {
  if (text.startsWith("'")) return [text.slice(1, -1)];
  if (text.startsWith('"')) return [JSON.parse(text)];
  if (text.startsWith("[")) return Uint8Array.from(JSON.parse(text));
  if (/^-?\d+L$/.test(text)) return BigInt(text.slice(0, -1));
  return /^(-?\d|null$|true$|false$)/.test(text) ? JSON.parse(text) : text;
}

/**
 * Reads statements such as `a = new List(); a.Add("x"); a.Count; a.Capacity = 8; Int32.Parse('1')`. An argument is a
 * literal, `[1, 2]` for bytes, or a path from a variable or a type. `out` passes a ref. The outcome of each is compared.
 */
export function script(text: string): [Step[]] {
  const statements = (text.match(STATEMENT) ?? []).map((statement) => statement.trim()).filter(Boolean);
  const steps = statements.map((statement): Step => {
    const [, variable = "", call, args, assigned] = STEP.exec(statement);
    const suffix = assigned !== undefined ? "=" : args !== undefined ? "()" : "";
    return [variable, call + suffix, ...((assigned ?? args ?? "").match(ARGUMENT) ?? []).map(argumentOf)];
  });
  return [steps];
}

/** A string as a script spells it. */
export const quote = (text: string | null): string => JSON.stringify(text);

interface Options {
  /** Where types are looked for, besides System. */
  namespaces?: string[];
  cases?: string[];
  generate?: (chance: Chance) => string;
  recorded?: number;
  ignoreParamName?: boolean;
  except?: Probe["except"];
  /** A C# `object Show(object value)` and its twin, which spell the values that have no encoding of their own. */
  show?: [dotnet: string, tscorlib: (value) => unknown];
}

export function calls({ namespaces = [], cases = [], generate, show, ...rest }: Options): Probe {
  const prefixes = ["System.", ...namespaces.map((name) => `System.${name}.`)];
  const scopes = [System, ...namespaces.map((name) => name.split(".").reduce((outer, part) => outer[part], System))];
  return {
    dotnet: "(object[][] steps) => Run(steps)",
    declarations: `static string[] Prefixes = ${JSON.stringify(prefixes)};
      ${show?.[0] ?? "static object Show(object value) => value;"} ${REFLECTION}`,
    tscorlib: (steps: Step[]) => run(steps, scopes, show?.[1] ?? ((value) => value)),
    cases: cases.map(script),
    generate: generate && ((chance) => script(generate(chance))),
    ...rest,
  };
}

/** Stands for the variables whose assignment failed. Steps that use one are skipped. */
class Missing extends Error {}

function run(steps: Step[], scopes: object[], show: (value) => unknown) {
  const variables = new Map<string, unknown>();
  const root = (name: string) => {
    if (/^[A-Z]/.test(name)) return scopes.findLast((scope) => name in scope)[name];
    if (!variables.has(name)) throw new Missing();
    return variables.get(name);
  };
  const read = ([first, ...members]: string[]) => members.reduce((owner, name) => need(owner)[name], root(first));
  const need = (value) => {
    if (value == null) throw new Missing();
    return value;
  };
  const perform = (call: string, given: unknown[]) => {
    const out = ref();
    const args = given.map((arg) =>
      arg === "out"
        ? out
        : Array.isArray(arg)
          ? arg[0]
          : typeof arg === "string"
            ? (read(arg.split(".")) ?? null)
            : arg,
    );
    const path = call.replace(/^new |=$|\(\)$/g, "").split(".");
    if (call.startsWith("new ")) return new (root(path[0]))(...args);
    if (!/[=)]$/.test(call)) return read(path);
    const [member, owner] = [path.pop(), need(read(path))];
    if (!(member in owner)) throw new Missing();
    if (call.endsWith("=")) return ((owner[member] = args[0]), null);
    const result = owner[member](...args) ?? null;
    return given.includes("out") ? (result ? out.value : false) : result;
  };
  return steps.map(([variable, call, ...args]) =>
    Try(() => {
      try {
        variables.delete(variable === call.split(".")[0] || args.includes(variable) ? "" : variable);
        const result = perform(call, args);
        if (result === undefined) throw new Missing();
        variables.set(variable, result);
        return show(result);
      } catch (error) {
        if (error instanceof Missing) return "skipped";
        throw error;
      }
    }),
  );
}

const REFLECTION = `
  class Missing : Exception {}
  const System.Reflection.BindingFlags Any = System.Reflection.BindingFlags.Public | System.Reflection.BindingFlags.Instance
    | System.Reflection.BindingFlags.Static | System.Reflection.BindingFlags.FlattenHierarchy;
  record Static(Type Type);
  static Dictionary<string, Type> Types = new();
  static string[] Assemblies = ["mscorlib", "System", "System.Xml", "System.Core", "System.Diagnostics.TraceSource"];
  static Type Find(string name) => Types.TryGetValue(name, out var known) ? known : Types[name] =
    Enumerable.Reverse(Prefixes).SelectMany(p => Assemblies.Select(a => Type.GetType($"{p}{name}, {a}"))).First(t => t != null);
  static (Type, object) Open(object owner) => owner is Static s ? (s.Type, null) : (owner?.GetType() ?? throw new Missing(), owner);
  static object Get(object owner, string name) {
    var (type, self) = Open(owner);
    var getter = type.GetMethods(Any).FirstOrDefault(m => m.Name == "get_" + name && m.GetParameters().Length == 0);
    return getter != null ? getter.Invoke(self, null) : (type.GetField(name, Any) ?? throw new Missing()).GetValue(self);
  }
  /// How well an argument suits a parameter: lower is better, and 100 not at all.
  static int Cost(object arg, Type type) =>
    type.IsByRef ? (arg == Type.Missing ? 0 : 100) : arg == null ? (type == typeof(string) ? 0 : type.IsValueType ? 100 : 1)
    : arg.GetType() == type ? 0 : type.IsInstanceOfType(arg) ? (type == typeof(object) ? 3 : 1)
    : arg is string { Length: 1 } && type == typeof(char) ? 2
    : arg is int && (type == typeof(long) || type == typeof(double) || type.IsEnum) ? 2 : 100;
  static object Fit(object arg, Type type) => type.IsByRef ? null : arg == null || type.IsInstanceOfType(arg) ? arg
    : type.IsEnum ? Enum.ToObject(type, arg) : Convert.ChangeType(arg, type);
  static object Call(IEnumerable<System.Reflection.MethodBase> overloads, object self, object[] args) {
    int Total(System.Reflection.MethodBase m) => m.GetParameters().Select((p, i) => Cost(args[i], p.ParameterType)).Sum();
    var best = overloads.Where(m => m.GetParameters().Length == args.Length && !m.ContainsGenericParameters).MinBy(Total);
    if (best == null || Total(best) >= 100) throw new Missing();
    var fitted = best.GetParameters().Select((p, i) => Fit(args[i], p.ParameterType)).ToArray();
    var result = best is System.Reflection.ConstructorInfo make ? make.Invoke(fitted) : best.Invoke(self, fitted);
    return args.Contains(Type.Missing) && result is true ? fitted[Array.IndexOf(args, Type.Missing)] : result;
  }
  static object Run(object[][] steps) {
    var variables = new Dictionary<string, object>();
    object Read(string[] path) => path.Skip(1).Aggregate(
      char.IsLower(path[0][0]) ? (variables.TryGetValue(path[0], out var known) ? known : throw new Missing()) : new Static(Find(path[0])), Get);
    object Perform(string call, object[] given) {
      var args = given.Select(a => a is "out" ? Type.Missing : a is object[] text ? text[0] : a is string p ? Read(p.Split('.')) : a).ToArray();
      var path = Regex.Replace(call, @"^new |=$|\\(\\)$", "").Split('.');
      if (call.StartsWith("new ")) return Call(Find(path[0]).GetConstructors(), null, args);
      if (call[^1] is not ('=' or ')')) return Read(path);
      var (type, self) = Open(Read(path[..^1]));
      var name = call[^1] == '=' ? "set_" + path[^1] : path[^1];
      return Call(type.GetMethods(Any).Where(m => m.Name == name), self, args);
    }
    return steps.Select(step => Try(() => {
      var (variable, call) = ((string)step[0], (string)step[1]);
      try {
        if (variable != call.Split('.')[0] && !step[2..].Contains(variable)) variables.Remove(variable);
        return Show(variables[variable] = Perform(call, step[2..]));
      }
      catch (Missing) { return "skipped"; }
      catch (System.Reflection.TargetInvocationException e) { throw e.InnerException; }
    })).ToArray();
  }`;
