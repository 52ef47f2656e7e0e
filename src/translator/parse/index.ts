// Preprocesses and parses a program. The parser is a recursive descent that looks ahead and never backtracks.
import { type Aside, Preprocessor, type PreprocessOptions, type Unit } from "../preprocess/index.js";
import type { SourceFile } from "../source/source-file.js";
import { parseCommented, parseMembers, standalone } from "./declarations.js";
import { definitionOf, parseAssignment, parseTemplateValue } from "./expressions.js";
import { type Grammar, Parser, type Shared } from "./parser.js";
import { withoutRepeats } from "./repeats.js";
import { type LibraryTypes, Scopes } from "./scopes.js";
import { parseBlock, parseHandlers } from "./statements.js";
import type { Declaration, Program } from "./syntax.js";
import { parseType } from "./types.js";

export type { LibraryTypes };

export interface ParseOptions extends PreprocessOptions {
  readonly libraryTypes: LibraryTypes;
  /** Called as each source file is started. */
  readonly onSource?: (source: SourceFile, index: number) => void;
}

const grammar: Grammar = {
  assignment: parseAssignment,
  templateValue: parseTemplateValue,
  type: parseType,
  block: parseBlock,
  handlers: parseHandlers,
  members: parseMembers,
};

/** Never throws for what the sources hold: each error becomes an `unparsed` node or one of the program's problems. */
export function parseProgram(sources: readonly SourceFile[], options: ParseOptions): Program {
  const preprocessor = new Preprocessor(options);
  const shared: Shared = { grammar, scopes: new Scopes(options.libraryTypes), constants: new Map() };
  const all = sources.flatMap((source, index) => {
    options.onSource?.(source, index);
    return parseUnit(shared, preprocessor.preprocess(source));
  });
  const { repeatedFiles, problems, absentHeaders } = preprocessor;
  return { declarations: repeatedFiles.size > 0 ? withoutRepeats(all, repeatedFiles) : all, problems, absentHeaders };
}

function parseUnit(shared: Shared, unit: Unit): Declaration[] {
  const p = new Parser(shared, unit);
  const groups: Declaration[][] = [];
  let next = 0;
  const addAsidesBefore = (position: number): void => {
    for (let aside = unit.asides[next]; aside && aside.position < position; aside = unit.asides[++next]) {
      groups.push(declarationsOf(shared, aside));
    }
  };
  while (!p.isAtEnd) {
    const declarations = parseCommented(p, undefined, p.takeHeading());
    addAsidesBefore(p.position);
    groups.push(declarations);
  }
  addAsidesBefore(Infinity);
  return groups.flat();
}

function declarationsOf(shared: Shared, aside: Aside): Declaration[] {
  if ("comments" in aside) return standalone(aside.comments);
  const definition = definitionOf(shared, aside.constant);
  return definition ? [definition] : standalone(aside.constant.before);
}
