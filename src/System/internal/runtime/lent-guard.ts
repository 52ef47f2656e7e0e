// Every exception type is built on Type, so Type cannot import one. The guards lend it their way to refuse an argument.

/** The stand-in remains only in a browser bundle that checks no other argument. */
export const lentGuard = {
  wrongType: (_value: unknown, name: string, expected: string): Error =>
    new TypeError(`Expected ${expected} for ${name}.`),
};
