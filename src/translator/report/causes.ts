import type { Cause } from "../source/problem.js";

/** The heading and the usual advice of each cause, in the report's order: those that bring on others come first. */
export const causes: Readonly<Record<Cause, { readonly heading: string; readonly remedy: string }>> = {
  "missing-file": { heading: "Missing files", remedy: "Put the file in place, or name its folder with -I." },
  syntax: { heading: "Not valid C++", remedy: "Correct the source. If it relies on a macro, define that with -D." },
  limit: { heading: "Past a limit", remedy: "Split this code into smaller parts." },
  "unknown-name": {
    heading: "No such name",
    remedy: "Check the spelling, and that the file that declares it is a part of the input.",
  },
  type: { heading: "Types that do not fit", remedy: "Correct the source, or write this statement by hand." },
  "not-in-library": { heading: "Not in tscorlib yet", remedy: "Write this statement by hand, with what Node offers." },
  platform: { heading: "Needs Windows", remedy: "Replace it with a call of .NET or of Node." },
  unsupported: { heading: "No translation", remedy: "Rewrite it in plainer C++, or write this statement by hand." },
  looks: {
    heading: "Only changes looks",
    remedy: "The statement is left as a comment, and the program runs without it.",
  },
  note: { heading: "Notes", remedy: "" },
};
