// Keys of the time types' state. They are ordinary properties, so that the types can read each other, and so that every
// comparison of a test runner tells two dates apart.

export const ticksKey = "ticks";

export const kindKey = "kind";

/** On a local DateTime: it is in the daylight-saving pass through an hour that the clocks repeat. */
export const daylightKey = "daylight";

/** On a DateTimeOffset: its offset in minutes. */
export const offsetKey = "offset";

/** On a Calendar: its arithmetic. */
export const rulesKey = Symbol("rules");
