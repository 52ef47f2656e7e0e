// What all threads must agree on about standard input: the bytes that were read ahead, and the terminal's mode.

const CAPACITY = 65_536;

/** The places in `fields`. The unread bytes lie from START up to END. */
export const [START, END, IN_KEY_MODE, CONTROL_C_IS_INPUT] = [0, 1, 2, 3] as const;
const HEADER_SIZE = 16;

export interface InputState {
  readonly fields: Int32Array;
  readonly bytes: Uint8Array;
}

let state: InputState | undefined;

export function inputState(): InputState {
  return state ?? adoptInputMemory(new SharedArrayBuffer(HEADER_SIZE + CAPACITY));
}

/** The memory to hand to a new thread. */
export function inputMemory(): SharedArrayBuffer {
  return inputState().bytes.buffer as SharedArrayBuffer;
}

/** Makes this thread share its input with the one whose `inputMemory()` this is. */
export function adoptInputMemory(memory: SharedArrayBuffer): InputState {
  return (state = { fields: new Int32Array(memory, 0, HEADER_SIZE / 4), bytes: new Uint8Array(memory, HEADER_SIZE) });
}
