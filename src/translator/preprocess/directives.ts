// The first pass of preprocessing. It runs the directives, and finds which text is in force under which macros. It
// never looks inside that text, so a header that many files include costs each of them only its directives.
import { limits } from "../source/limits.js";
import { fail, type Problem, Untranslatable } from "../source/problem.js";
import type { SourceFile, Span } from "../source/source-file.js";
import { holds } from "./condition.js";
import type { Expander } from "./expander.js";
import { type Macro, type MacroLookup, macroOf, MacroTable } from "./macros.js";
import { type Directive, type Outline, outlineOf, type Text } from "./outline.js";
import { predefinedMacros } from "./predefined.js";
import { type Comment, spell, words } from "./token.js";

/** What the compiler was told about one source file. */
export interface SourceSettings {
  readonly defines: ReadonlyMap<string, string>;
  /** Headers that are read before the file, as by `/FI`. */
  readonly forcedIncludes: readonly string[];
}

export interface PreprocessOptions {
  /** For the source files that have no settings of their own. */
  readonly defines: ReadonlyMap<string, string>;
  readonly settingsOf?: (source: SourceFile) => SourceSettings | undefined;
  /**
   * Must give the same object each time that it finds the same file.
   * @param from The file that holds the `#include`.
   * @param source The source file being preprocessed.
   */
  readonly findHeader: (
    name: string,
    from: SourceFile,
    isAngled: boolean,
    source: SourceFile,
  ) => SourceFile | undefined;
}

/** One reading of a file. */
export interface Inclusion {
  readonly kind: "inclusion";
  readonly file: SourceFile;
  readonly pieces: Piece[];
}

export type Piece =
  | Inclusion
  | { readonly kind: "text"; readonly text: Text; readonly macros: MacroLookup; readonly packing: number | undefined }
  | { readonly kind: "define"; readonly directive: Directive; readonly macro: Macro; readonly macros: MacroLookup }
  | { readonly kind: "comments"; readonly comments: readonly Comment[] };

/** What the directives of one source file have set so far. */
interface State {
  readonly source: SourceFile;
  macros: MacroTable;
  readonly onceOnly: Set<SourceFile>;
  /** Those that its first header marked. */
  inheritedOnceOnly?: ReadonlySet<SourceFile>;
  /** The `#pragma pack` in force is the last. */
  packings: (number | undefined)[];
  /** The files being read, with the version of the macros when each was entered. */
  readonly open: { readonly file: SourceFile; readonly version: number }[];
  readonly readings: Map<SourceFile, number>;
}

/** Headers that Visual Studio generates, and that programs do without. */
const generatedHeaders = words("stdafx.h pch.h resource.h targetver.h sdkddkver.h");
const ignoredDirectives = words("using line endif");

export class DirectiveRunner {
  readonly absentHeaders = new Set<string>();
  readonly #problems = new Map<string, Problem>();
  readonly #outlines = new Map<SourceFile, Outline>();
  readonly #macros = new Map<Directive, Macro>();
  readonly #headers = new Map<Directive, SourceFile | undefined>();
  readonly #firstHeaders = new Map<SourceFile, { readonly inclusion: Inclusion; readonly after: State }[]>();
  readonly #options: PreprocessOptions;
  readonly #expander: Expander;
  readonly #predefined = new Map<SourceSettings["defines"], MacroTable>();

  constructor(options: PreprocessOptions, expander: Expander) {
    this.#options = options;
    this.#expander = expander;
  }

  /** Each once, however many files include its header. */
  get problems(): Problem[] {
    return [...this.#problems.values()];
  }

  /** The readings of its forced includes, and then its own. */
  run(source: SourceFile): Inclusion[] {
    const { defines, forcedIncludes = [] } = this.#options.settingsOf?.(source) ?? { defines: this.#options.defines };
    const state = startWith(source, new MacroTable(this.#macrosBefore(source, defines)));
    const start = { file: source, start: 0, end: 0 };
    const forced = forcedIncludes.flatMap((name) => this.#find(name, false, start, state) ?? []);
    return [...forced, source].map((file) => this.#read(file, state));
  }

  #macrosBefore(source: SourceFile, defines: SourceSettings["defines"]): MacroTable {
    let macros = this.#predefined.get(defines);
    if (!macros) {
      this.#predefined.set(defines, (macros = new MacroTable()));
      for (const file of predefinedMacros(defines)) this.#read(file, startWith(source, macros));
    }
    return macros;
  }

  #report(problem: Problem): void {
    this.#problems.set(`${problem.span.file.path}:${problem.span.start}:${problem.message}`, problem);
  }

  #outline(file: SourceFile): Outline {
    let outline = this.#outlines.get(file);
    if (!outline) {
      this.#outlines.set(file, (outline = outlineOf(file)));
      for (const problem of outline.problems) this.#report(problem);
    }
    return outline;
  }

  #read(file: SourceFile, state: State): Inclusion {
    const { parts, lastComments } = this.#outline(file);
    const pieces: Piece[] = [];
    state.open.push({ file, version: state.macros.version });
    // Whether the part was reached from a condition that failed, rather than from the end of a branch that was taken.
    let seeksBranch = false;
    for (let index = 0, part = parts[0]; part; part = parts[index]) {
      if (part.kind === "text") {
        pieces.push({ kind: "text", text: part, macros: state.macros.snapshot(), packing: state.packings.at(-1) });
        index++;
        continue;
      }
      const { name, hash } = part;
      if (hash.before.length > 0 && name !== "define" && !seeksBranch) {
        pieces.push({ kind: "comments", comments: hash.before });
      }
      const isLaterBranch = name === "elif" || name === "else";
      if (isLaterBranch && !seeksBranch) {
        index = this.#afterConditional(parts, index);
        continue;
      }
      seeksBranch = !this.#tryDirective(part, state, pieces);
      index = seeksBranch ? part.branchEnd : index + 1;
    }
    if (lastComments.length > 0) pieces.push({ kind: "comments", comments: lastComments });
    state.open.pop();
    return { kind: "inclusion", file, pieces };
  }

  #afterConditional(parts: Outline["parts"], start: number): number {
    let index = start;
    for (let part = parts[index]; part?.kind === "directive"; part = parts[index]) {
      if (part.name === "endif") return index + 1;
      if (part.name !== "elif" && part.name !== "else") break;
      index = part.branchEnd;
    }
    return index;
  }

  /** Gives whether the text after the directive is in force. */
  #tryDirective(directive: Directive, state: State, pieces: Piece[]): boolean {
    const isCondition = ["if", "ifdef", "ifndef", "elif"].includes(directive.name);
    try {
      if (isCondition) return holds(directive, state.macros.snapshot(), this.#expander);
      this.#directive(directive, state, pieces);
    } catch (error) {
      if (!(error instanceof Untranslatable)) throw error;
      this.#report(error.problem);
    }
    return !isCondition;
  }

  #directive(directive: Directive, state: State, pieces: Piece[]): void {
    const { name, operands, span } = directive;
    if (name === "define") {
      const macro = this.#macros.get(directive) ?? macroOf(directive);
      this.#macros.set(directive, macro);
      pieces.push({ kind: "define", directive, macro, macros: state.macros.snapshot() });
      state.macros.set(macro.name, macro);
    } else if (name === "undef") {
      state.macros.set(operands[0]?.text ?? "", undefined);
    } else if (name === "include") {
      const header = this.#header(directive, state);
      if (!header || state.onceOnly.has(header) || state.inheritedOnceOnly?.has(header)) return;
      pieces.push(
        isUntouched(state) ? this.#includeFirst(header, directive, state) : this.#include(header, directive, state),
      );
    } else if (name === "pragma") {
      pragma(directive, state);
    } else if (name === "error") {
      fail("syntax", `#error ${spell(operands)}`, span);
    } else if (name === "import") {
      fail("platform", "#import reads a COM type library.", span);
    } else if (name !== "" && name !== "else" && !ignoredDirectives.has(name)) {
      fail("syntax", `#${name} is not a directive.`, span);
    }
  }

  #header(directive: Directive, state: State): SourceFile | undefined {
    if (this.#headers.has(directive)) return this.#headers.get(directive);
    const { operands, span } = directive;
    const [first] = operands;
    const written = first?.isWord
      ? spell(this.#expander.expand(operands, state.macros.snapshot()))
      : span.file.text.slice(first?.start ?? span.end, span.end);
    const [, quoted, angled] = /^(?:"([^"]+)"|<([^>]+)>)/.exec(written) ?? [];
    const name = (quoted ?? angled ?? fail("syntax", "#include needs a file's name.", span)).trim();
    const header = this.#find(name, angled !== undefined, span, state);
    if (!first?.isWord) this.#headers.set(directive, header);
    return header;
  }

  #find(name: string, isAngled: boolean, span: Span, { source }: State): SourceFile | undefined {
    const header = this.#options.findHeader(name, span.file, isAngled, source);
    const key = name.toLowerCase().replaceAll("\\", "/");
    if (!header && !generatedHeaders.has(key.slice(key.lastIndexOf("/") + 1))) {
      this.absentHeaders.add(key);
      // Templates include system headers that they never use. Each use of what one declares is a gap of its own.
      const isSystem = isAngled || key === "windows.h";
      this.#report({ cause: isSystem ? "note" : "missing-file", message: `The header ${name} was not found.`, span });
    }
    return header;
  }

  /** Most sources start with the same header, which includes most others. Like a precompiled header, it is read once. */
  #includeFirst(header: SourceFile, directive: Directive, state: State): Inclusion {
    const { base } = state.macros;
    const candidates = this.#firstHeaders.get(header) ?? [];
    let first = candidates.find(({ after }) => after.macros.base === base);
    if (!first) {
      const after = { ...startWith(state.source, new MacroTable(base)), open: state.open };
      first = { inclusion: this.#include(header, directive, after), after };
      this.#firstHeaders.set(header, [...candidates, first]);
    }
    state.macros = new MacroTable(first.after.macros);
    state.inheritedOnceOnly = first.after.onceOnly;
    state.packings = [...first.after.packings];
    return first.inclusion;
  }

  #include(header: SourceFile, { span }: Directive, state: State): Inclusion {
    if (state.open.some(({ file, version }) => file === header && version === state.macros.version)) {
      fail("syntax", `${header.path} includes itself without end.`, span, "Start it with #pragma once.");
    }
    if (state.open.length > limits.includeDepth) {
      fail("limit", `Headers are nested more than ${limits.includeDepth} deep.`, span);
    }
    if ((state.readings.get(header) ?? 0) >= limits.inclusions) {
      fail("limit", `${header.path} is included more than ${limits.inclusions} times.`, span);
    }
    const inclusion = this.#read(header, state);
    // A reading that an include guard cut short costs nothing, and does not count.
    if (inclusion.pieces.some(({ kind }) => kind !== "comments")) {
      state.readings.set(header, (state.readings.get(header) ?? 0) + 1);
    }
    return inclusion;
  }
}

function startWith(source: SourceFile, macros: MacroTable): State {
  return { source, macros, onceOnly: new Set(), packings: [undefined], open: [], readings: new Map() };
}

const isUntouched = ({ macros, onceOnly, inheritedOnceOnly, packings, open }: State): boolean =>
  open.length === 1 && macros.version === 0 && onceOnly.size === 0 && !inheritedOnceOnly && packings.join() === "";

function pragma({ operands, span }: Directive, { onceOnly, packings }: State): void {
  const [name, ...rest] = operands.map(({ text }) => text);
  if (name === "once") onceOnly.add(span.file);
  if (name !== "pack") return;
  const size = rest.map(Number).find((value) => value > 0);
  if (rest.includes("push")) packings.push(packings.at(-1));
  else if (rest.includes("pop") && packings.length > 1) packings.pop();
  if (size !== undefined || rest.join("") === "()") packings[packings.length - 1] = size;
}
