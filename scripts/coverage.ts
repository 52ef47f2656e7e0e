// npm run coverage: writes docs/coverage.md, by comparing the built declarations with .NET's own types.
import { format } from "prettier";
import ts from "typescript";
import { askDotnet } from "../test/conformance/harness/dotnet.js";
import { checker, exportsOf } from "./declarations.js";
import { publish } from "./generated-files.js";
import { namespaces } from "./inventory.js";

/** The public members that a type declares, under the names that a port would use. Null when .NET has no such type. */
const MEMBERS_OF = `(string name) => {
  var types = Assemblies.SelectMany(a => a.GetExportedTypes()).Where(t => t.FullName.Split('\`')[0] == name).Distinct().ToArray();
  const System.Reflection.BindingFlags Declared = (System.Reflection.BindingFlags)(2 | 4 | 8 | 16);
  return types.Length == 0 ? null : types.SelectMany(t => t.GetMembers(Declared)).Where(m => !m.IsDefined(typeof(ObsoleteAttribute), false))
    .SelectMany(m => m switch {
      System.Reflection.PropertyInfo p => [p.GetIndexParameters().Length > 0 ? "get_" + p.Name : p.Name],
      System.Reflection.EventInfo e => ["add_" + e.Name],
      System.Reflection.MethodBase { IsSpecialName: true } or System.Reflection.FieldInfo { IsSpecialName: true } => [],
      _ => new[] { m.Name } }).Distinct().Order(StringComparer.Ordinal);
}`;
const ASSEMBLIES = `static readonly System.Reflection.Assembly[] Assemblies = Directory
  .GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location), "System*.dll")
  .Select(Path.GetFileNameWithoutExtension).Where(n => !n.Contains("Native")).Select(System.Reflection.Assembly.Load).ToArray();`;

/** Static and instance names alike, since an instance member of a primitive is a static here. */
function namesOf(symbol: ts.Symbol): Set<string> {
  const types = [checker.getTypeOfSymbol(symbol), checker.getDeclaredTypeOfSymbol(symbol)];
  const names = types.flatMap((type) => type.getProperties()).map(({ name }) => name);
  return new Set([...names, ...names.map((name) => name.replace(/^get_/, ""))]);
}

const types = namespaces.flatMap(({ path }) =>
  exportsOf(path)
    .filter(({ flags }) => flags & ts.SymbolFlags.Value)
    .map((symbol) => ({ namespace: path.replaceAll("/", "."), name: symbol.name, ours: namesOf(symbol) })),
);
const cases = types.map(({ namespace, name }) => [`${namespace}.${name}`]);
const [theirs] = askDotnet([{ lambda: MEMBERS_OF, declarations: ASSEMBLIES, cases }]) as [(string[] | null)[]];

function section(namespace: string): string {
  const own = types.map((type, i) => ({ ...type, members: theirs[i] })).filter((type) => type.namespace === namespace);
  const compared = own.flatMap(({ name, ours, members }) => {
    if (!members?.length) return [];
    const [have, lack] = [true, false].map((isPresent) =>
      members.filter((member) => ours.has(member) === isPresent).join(", "),
    );
    return `**${name}** has ${have || "none of its own members"}.${lack ? ` _It lacks ${lack}._` : ""}`;
  });
  const list = (label: string, wanted: typeof own): string[] =>
    wanted.length > 0 ? [`${label}: ${wanted.map(({ name }) => name).join(", ")}.`] : [];
  const bare = list(
    "With no members of their own",
    own.filter(({ members }) => members?.length === 0),
  );
  return [
    `## ${namespace}`,
    ...compared,
    ...bare,
    ...list(
      "Not compared",
      own.filter(({ members }) => !members),
    ),
  ].join("\n\n");
}

const text = `---
title: Coverage
---

# Coverage

For each type here, the public members of .NET 10 that it has and lacks, by name. A type that is not listed is absent. Operators and obsolete members are left out. A type that is "not compared" is nested in .NET, is ours, or is not part of .NET on Linux. \`npm run coverage\` generates this page.

${namespaces.map(({ path }) => section(path.replaceAll("/", "."))).join("\n\n")}
`;
publish(new Map([["docs/coverage.md", await format(text, { parser: "markdown" })]]), "npm run coverage");
