/** The arguments on one line, quoted as for Windows. */
export function commandLineOf(args: readonly string[]): string {
  return args.map(quoted).join(" ");
}

/** Backslashes are doubled only where a quote follows them. */
function quoted(argument: string): string {
  if (/^[^\s"]+$/.test(argument)) return argument;
  return `"${argument.replace(/(\\*)"/g, '$1$1\\"').replace(/\\+$/, "$&$&")}"`;
}
