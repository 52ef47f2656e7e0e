// A browser has no descriptors, and its console takes whole lines.

/** Makes a function that passes text on line by line. A line that is left unfinished shows when the script yields. */
export function byLines(show: (line: string) => void): (text: string) => void {
  let unfinished = "";
  const showUnfinished = (): void => {
    if (unfinished !== "") show(unfinished);
    unfinished = "";
  };
  return (text) => {
    const lines = text.split("\n");
    const rest = lines.pop() as string;
    for (const line of lines) {
      show((unfinished + line).replace(/\r$/, ""));
      unfinished = "";
    }
    if (unfinished === "" && rest !== "") queueMicrotask(showUnfinished);
    unfinished += rest;
  };
}
