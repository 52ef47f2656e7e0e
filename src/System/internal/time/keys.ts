// Keys of the time types' state. Symbols rather than #private fields, so that the types can read each other, and so that
// a test's deep comparison tells two dates apart.

export const ticksKey = Symbol("ticks");

export const kindKey = Symbol("kind");

/** On a local DateTime: it is in the daylight-saving pass through an hour that the clocks repeat. */
export const daylightKey = Symbol("daylight");

/** On a DateTimeOffset: its offset in minutes. */
export const offsetKey = Symbol("offset");

/** On a Calendar: its arithmetic. */
export const rulesKey = Symbol("rules");
