// A reference may come before its group, and named groups are numbered last, so a first pass surveys them all. It also
// finds misspelt escapes, brackets and comments, which .NET reports before any other fault.
import { RegexOptions } from "../../RegexOptions.js";
import { isClassEscape, skipBrackets } from "./char-class.js";
import { readEscapedUnit } from "./escapes.js";
import { GroupTable } from "./groups.js";
import type { Reader } from "./reader.js";
import { readDelimitedGroup } from "./references.js";

export function surveyGroups(reader: Reader): GroupTable {
  const numbered = new Map([[0, 0]]);
  const named = new Map<string, number>();
  const outerOptions: RegexOptions[] = [];
  let plainGroups = 0;
  let conditionOffset = -1;

  function openGroup(offset: number): void {
    const note = <Key>(groups: Map<Key, number>, key: Key): unknown => groups.has(key) || groups.set(key, offset);
    outerOptions.push(reader.options);
    if (!reader.take("?")) {
      if (!reader.has(RegexOptions.ExplicitCapture) && offset !== conditionOffset) note(numbered, ++plainGroups);
    } else if (reader.remaining > 1 && (reader.take("<") || reader.take("'"))) {
      if (reader.sees("0")) return;
      if (reader.atDigit) note(numbered, reader.number());
      else if (reader.atName) note(named, reader.name());
    } else {
      reader.inlineOptions();
      if (reader.take(")")) outerOptions.pop();
      else if (reader.sees("(")) conditionOffset = reader.position;
    }
  }

  while (reader.seekSyntax()) {
    const char = reader.next();
    if (char === "\\") skipEscape(reader);
    else if (char === "[") skipBrackets(reader);
    else if (char === "(") openGroup(reader.position - 1);
    else if (char === ")") reader.options = outerOptions.pop() ?? reader.options;
  }
  return new GroupTable(numbered, named);
}

function skipEscape(reader: Reader): void {
  const char = reader.peek();
  if (char === "" || isClassEscape(char) || "AbBGzZ".includes(char)) reader.next();
  else if (reader.atDigit && char !== "0" && !reader.has(RegexOptions.ECMAScript)) reader.number();
  else if (readDelimitedGroup(reader) === undefined) readEscapedUnit(reader);
}
