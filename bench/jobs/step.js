/** Most of a millisecond of arithmetic. */
export function step(index) {
  let state = index + 1;
  for (let i = 0; i < 300_000; i++) {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
  }
  return state & 0xffff;
}
