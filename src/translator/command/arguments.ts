import { parseArgs } from "node:util";
import { TranslationError } from "../source/translation-error.js";
import type { Options } from "../translation.js";

export const help = `Translates Managed C++ (the old syntax and C++/CLI) to TypeScript.

Usage:
  tscorlib run INPUT [-- ARGUMENTS]      Translate into a temporary folder, and run the program
  tscorlib translate INPUT --out FOLDER  Write a TypeScript project
  tscorlib check INPUT                   Report what would and would not translate

INPUT is a .sln, .vcproj or .vcxproj file, a folder, or source files.

Options:
  -o, --out FOLDER        Where translate writes. It must be empty or absent
  --force                 Let translate write into a folder that holds files
  --profile NAME          framework (the default) or modern: whose answers the program gets
  -D NAME[=VALUE]         Define a macro
  -I FOLDER               Search a folder for headers
  --configuration NAME    The project's configuration (the default is Debug)
  --encoding NAME         The sources' encoding, such as windows-1251 (the default is to guess)
  --checked               Check every array index
  --json                  Print the report as JSON
  -h, --help              Print this text
  -v, --version           Print the version

Exit codes of translate and check: 0, all translated; 1, translated with gaps; 2, nothing could be done.
run exits with the program's code.
`;

export type Request =
  | { readonly command: "help" }
  | { readonly command: "version" }
  | ({ readonly inputs: readonly string[]; readonly options: Options; readonly json: boolean } & (
      | { readonly command: "check" }
      | { readonly command: "translate"; readonly out: string; readonly force: boolean }
      | { readonly command: "run"; readonly args: readonly string[] }
    ));

const flags = {
  out: { type: "string", short: "o" },
  force: { type: "boolean" },
  profile: { type: "string" },
  define: { type: "string", short: "D", multiple: true },
  include: { type: "string", short: "I", multiple: true },
  configuration: { type: "string" },
  encoding: { type: "string" },
  checked: { type: "boolean" },
  json: { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

function refuse(message: string): never {
  throw new TranslationError(`${message} See tscorlib --help.`);
}

function parseFlags(
  args: readonly string[],
): ReturnType<typeof parseArgs<{ options: typeof flags; allowPositionals: true }>> {
  try {
    return parseArgs({ args: [...args], options: flags, allowPositionals: true });
  } catch (error) {
    // Node's further sentences advise a `--`, which means something else here.
    return refuse(`${(error as Error).message.split(/\.\s/)[0] ?? ""}.`);
  }
}

export function parseRequest(args: readonly string[]): Request {
  const split = args.includes("--") ? args.indexOf("--") : args.length;
  const { values, positionals } = parseFlags(args.slice(0, split));
  const [command, ...inputs] = positionals;
  if (values.help || command === "help") return { command: "help" };
  if (values.version) return { command: "version" };
  if (command !== "run" && command !== "translate" && command !== "check") {
    refuse(
      `${command === undefined ? "A command is missing" : `${command} is not a command`}: use run, translate or check.`,
    );
  }
  if (inputs.length === 0) refuse("Name a solution, a project, a folder or source files.");
  if (command !== "run" && split < args.length) refuse("Only run takes arguments after --.");
  if (command !== "translate" && (values.out !== undefined || values.force))
    refuse("Only translate takes --out and --force.");

  const { define: defines, include: includeFolders, configuration, encoding, checked, json = false } = values;
  const profile = values.profile as Options["profile"];
  const common = { inputs, json, options: { profile, defines, includeFolders, configuration, encoding, checked } };
  if (command === "check") return { command, ...common };
  if (command === "run") return { command, ...common, args: args.slice(split + 1) };
  if (!values.out) refuse("translate needs --out FOLDER.");
  return { command, ...common, out: values.out, force: values.force ?? false };
}
