// What Intl does not tell of a zone: its base offset, and which of its offsets are daylight time.
import table from "./zone-rules.generated.js";
import { SECONDS_PER_DAY, type Zone, type ZoneRules } from "./zone.js";

let rows: Map<string, string> | undefined;

/** The rest of each line, by the IANA id that starts it. */
export function zoneRows(): ReadonlyMap<string, string> {
  return (rows ??= new Map(Array.from(table.matchAll(/^(\S+) (.*)/gm), ([, id = "", row = ""]) => [id, row])));
}

/** A row is the base offset and then the flips: `offset@minute`, or the offset alone for one that starts as daylight. */
export function rulesOf(id: string, exactOffsetAt: Zone["exactOffsetAt"]): ZoneRules {
  const [base, ...flips] = zoneRows().get(id)?.split(" ") ?? [];
  if (base === undefined) return guessRules(exactOffsetAt);
  const parsed = flips.map((flip): [number, number] => {
    const [offset, minute = -Infinity] = flip.split("@");
    return [Number(offset), Number(minute) * 60];
  });
  return { baseOffset: Number(base), flips: parsed };
}

/** For a zone that is newer than the table, the coming year shows which offset is standard. */
function guessRules(exactOffsetAt: Zone["exactOffsetAt"]): ZoneRules {
  const offsets = [0, 91, 182, 273].map((days) =>
    Math.trunc(exactOffsetAt(Date.now() / 1000 + days * SECONDS_PER_DAY) / 60),
  );
  const [least, most] = [Math.min(...offsets), Math.max(...offsets)];
  return { baseOffset: least, flips: most > least ? [[most, -Infinity]] : [] };
}
