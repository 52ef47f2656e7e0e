import { isNode } from "../runtime/platform.js";

/** A clock that never steps back. It counts from the start of the machine, or in a browser from that of the page. */
export function monotonicNanoseconds(): bigint {
  return isNode ? process.hrtime.bigint() : BigInt(Math.round(performance.now() * 1e6));
}
