// An area is a file in ../areas: a set of probes, each one call written both in C# and against tscorlib.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Chance } from "./chance.js";
import { askDotnet } from "./dotnet.js";
import { decode, encode, Try } from "./values.js";

export interface Probe {
  /** A C# lambda. Each argument is converted to its parameter's type; a CultureInfo or an enum is passed by name. */
  dotnet: string;
  /** C# static members and nested types that the lambda uses. */
  declarations?: string;
  /** The same call on tscorlib. */
  tscorlib: (...args) => unknown;
  /** Argument lists that are always recorded: edges, and one small case of each fault that was found. */
  cases?: unknown[][];
  /** Makes a random argument list. */
  generate?: (chance: Chance) => unknown[];
  /** How many generated cases are recorded. The default is 100. */
  recorded?: number;
  /** Leaves out the cases of a kind that docs/differences.md lists. `answer` is .NET's, encoded. */
  except?: (args: unknown[], answer: unknown) => boolean;
  /** Compares exceptions by type alone, for calls where .NET's ParamName names no parameter of the call. */
  ignoreParamName?: boolean;
}

export type Area = Record<string, Probe>;

/** Encoded arguments, and .NET's encoded answer. */
export type Case = [args: unknown[], answer: unknown];

const folder = join(import.meta.dirname, "../areas");

/** Loads the named areas, or all of them. */
export async function loadAreas(names: string[] = []): Promise<[name: string, area: Area][]> {
  const known = readdirSync(folder).flatMap((file) => /^(.+)\.ts$/.exec(file)?.[1] ?? []);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown) throw new Error(`There is no area "${unknown}". There are: ${known.join(", ")}.`);
  const load = async (name) => [name, (await import(pathToFileURL(join(folder, `${name}.ts`)).href)).default];
  return Promise.all((names.length > 0 ? names : known).map(load));
}

/** Puts each probe's fixed cases, and `count(probe)` generated ones, to .NET. */
export function sample(area: Area, seed: string, count: (probe: Probe) => number): Map<string, Case[]> {
  const probes = Object.entries(area);
  const requests = probes.map(([name, probe]) => {
    const chance = new Chance(`${seed} ${name}`);
    const generated = probe.generate ? Array.from({ length: count(probe) }, () => probe.generate(chance)) : [];
    const distinct = new Map([...(probe.cases ?? []), ...generated].map(encode).map((a) => [JSON.stringify(a), a]));
    return { lambda: probe.dotnet, declarations: probe.declarations, cases: [...distinct.values()] };
  });
  const answers = askDotnet(requests);
  return new Map(
    probes.map(([name, probe], p) => {
      const cases = requests[p].cases.map((args, c): Case => [args, answers[p][c]]);
      return [name, cases.filter(([args, answer]) => !probe.except?.(decode(args), answer))];
    }),
  );
}

/** Runs the cases on tscorlib, and describes each one that it answers differently, shortest first. */
export function differences(probe: Probe, cases: Case[]): string[] {
  const spell = (json) =>
    JSON.stringify(json, (key, value) => (key === "param" && probe.ignoreParamName ? undefined : value));
  const found = cases.flatMap(([args, answer]) => {
    const ours = spell(Try(() => probe.tscorlib(...decode(args))).json);
    return ours === spell(answer) ? [] : `${spell(args)}\n    .NET     ${spell(answer)}\n    tscorlib ${ours}`;
  });
  return found.sort((a, b) => a.length - b.length);
}
