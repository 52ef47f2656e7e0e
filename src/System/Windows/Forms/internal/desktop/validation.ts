import { EVENT_FIELDS, type PageEvent } from "./protocol.js";

const isInteger = (value: unknown): boolean =>
  typeof value === "number" && Math.abs(value) < 2 ** 30 && Number.isInteger(value);

const TESTS = {
  integer: isInteger,
  text: (value: unknown) => typeof value === "string",
  flag: (value: unknown) => typeof value === "boolean",
};

/** The event that a message spells, or null when it is malformed in any way. */
export function parseEvent(message: string): PageEvent | null {
  let event: Partial<Record<string, unknown>>;
  try {
    event = Object(JSON.parse(message)) as typeof event;
  } catch {
    return null;
  }
  if (typeof event.type !== "string" || !Object.hasOwn(EVENT_FIELDS, event.type)) return null;
  const fields: Record<string, keyof typeof TESTS> = {
    id: "integer",
    number: "integer",
    ...EVENT_FIELDS[event.type as PageEvent["type"]],
  };
  return Object.entries(fields).every(([name, kind]) => TESTS[kind](event[name]))
    ? (event as unknown as PageEvent)
    : null;
}
