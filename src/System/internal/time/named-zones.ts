// Zones by IANA or Windows id. Their offsets are the engine's, and their names are tabulated.
import { tzOffset } from "@date-fns/tz/tzOffset";
import { offsetText } from "../../Globalization/internal/date-format/custom.js";
import json from "./zone-names.generated.js";
import { rulesOf, zoneRows } from "./zone-rules.js";
import { SECONDS_PER_DAY, type Zone, type ZoneRules } from "./zone.js";

export interface ZoneNames {
  readonly displayName: string;
  readonly standardName: string;
  readonly daylightName: string;
  readonly supportsDaylight: boolean;
}

/** Names are indexes into the phrases, where `*` stands for the id's city. */
type NamesRow = [flags: number, display: number, standard: number, daylight: number, windowsId: number];

/** After the Windows id come pairs of a region, which is empty for the default, and the index of an IANA id. */
type WindowsRow = [windowsId: number, ...pairs: (string | number)[]];

const IS_LISTED = 1;
const SUPPORTS_DAYLIGHT = 2;

interface Table {
  readonly ids: string[];
  readonly phrases: string[];
  readonly names: Map<string, NamesRow>;
  readonly windows: Map<string, (string | number)[]>;
}

let parsed: Table | undefined;

function table(): Table {
  if (parsed) return parsed;
  const [phrases, names, windows] = JSON.parse(json) as [string[], NamesRow[], WindowsRow[]];
  const ids = [...zoneRows().keys()];
  return (parsed = {
    ids,
    phrases,
    names: new Map(ids.map((id, i) => [id, names[i] as NamesRow])),
    windows: new Map(windows.map(([id, ...pairs]) => [phrases[id] as string, pairs])),
  });
}

export function listedZoneIds(): string[] {
  return [...table().names].flatMap(([id, [flags]]) => (flags & IS_LISTED ? [id] : []));
}

/** An IANA or Windows id in its proper case, if it is in the table. */
export function properId(id: string): string {
  const { ids, windows } = table();
  const key = id.toLowerCase();
  return [...ids, ...windows.keys()].find((known) => known.toLowerCase() === key) ?? id;
}

export function windowsIdOf(ianaId: string): string | null {
  const { names, phrases } = table();
  const [, , , , windowsId = -1] = names.get(ianaId) ?? [];
  return phrases[windowsId] || null;
}

export function ianaIdOf(windowsId: string, region = ""): string | null {
  const { ids, windows } = table();
  const pairs = windows.get(windowsId);
  if (!pairs) return null;
  const regionAt = Math.max(pairs.indexOf(region.toUpperCase()), 0); // The default comes first.
  return ids[pairs[regionAt + 1] as number] as string;
}

export function namesOf(ianaId: string, { baseOffset, flips }: ZoneRules): ZoneNames {
  const { names, phrases } = table();
  const [flags = flips.length > 0 ? SUPPORTS_DAYLIGHT : 0, ...indexes] = names.get(ianaId) ?? [];
  const city = ianaId.replace(/.*\//, "").replaceAll("_", " ");
  const [display = ianaId, standardName = ianaId, daylightName = ianaId] = indexes.map((i) =>
    phrases[i]?.replace("*", city),
  );
  const offset = display === "Coordinated Universal Time" ? "" : offsetText(baseOffset, 3);
  return {
    displayName: `(UTC${offset}) ${display}`,
    standardName,
    daylightName,
    supportsDaylight: (flags & SUPPORTS_DAYLIGHT) !== 0,
  };
}

/** Whether this is a zone's id in its proper case. The engine may know zones that are newer than the table. */
export function isIanaId(id: string): boolean {
  try {
    const { timeZone } = new Intl.DateTimeFormat("en-US", { timeZone: id }).resolvedOptions();
    return zoneRows().has(id) || (timeZone === id && id.includes("/"));
  } catch {
    return false; // Intl has no other way to say that it lacks a zone.
  }
}

/** No zone has changed its offset and changed it back within this time. */
const STEADY_SPAN = 4 * SECONDS_PER_DAY;

const MOST_REMEMBERED = 20_000;

export function namedZone(id: string): Zone {
  let signed: Intl.DateTimeFormat | undefined;
  const ask = (instant: number): number => {
    const date = new Date(instant * 1000);
    const seconds = Math.round(tzOffset(id, date) * 60) + 0;
    if (seconds <= 0 || seconds >= 3600) return seconds;
    // tzOffset loses the sign of an offset of less than an hour.
    signed ??= new Intl.DateTimeFormat("en-US", { timeZone: id, timeZoneName: "longOffset" });
    return signed.format(date).includes("GMT+") ? seconds : -seconds;
  };

  // Intl takes microseconds, so its answers at the edges of each span are remembered.
  const edges = new Map<number, number>();
  const atEdge = (span: number): number => {
    let offset = edges.get(span);
    if (offset !== undefined) return offset;
    if (edges.size === MOST_REMEMBERED) edges.clear();
    edges.set(span, (offset = ask(span * STEADY_SPAN)));
    return offset;
  };
  const exactOffsetAt = (instant: number): number => {
    const span = Math.floor(instant / STEADY_SPAN);
    const offset = atEdge(span);
    return offset === atEdge(span + 1) ? offset : ask(instant);
  };
  const rules = rulesOf(id, exactOffsetAt);
  return { exactOffsetAt, rules: () => rules };
}
