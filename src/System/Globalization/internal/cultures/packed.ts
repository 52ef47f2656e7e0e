/** A text in which some ASCII characters stand in for other letters, whose codes follow as steps from one to the next. */
export type PackedText = [text: string, standIns?: string, ...steps: number[]];

export function unpack([text, standIns = "", ...steps]: PackedText): string {
  if (standIns === "") return text;
  let code = 0;
  const letters = steps.map((step) => String.fromCharCode((code += step)));
  return text.replace(/[ -~]/g, (char) => letters[standIns.indexOf(char)] ?? char);
}
