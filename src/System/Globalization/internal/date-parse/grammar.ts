// The sequences of parts that make a date or a time in free form.
//
// A part is a number `n` (one or two digits), a year `Y` (more) or a month's name `M`, with what follows it: `_` nothing
// special, `/` a date separator, `:` a time separator, `@` AM or PM, `d` a unit of dates, `t` a unit of time, or `$` the
// end of the text. A state is named for what it has seen. A target that starts with `=` completes a date or a time.

export type Ending =
  | `=${"nn" | "nnn" | "nM" | "Mn" | "Mnn" | "Yn" | "Ynn" | "nnY" | "YM" | "YMn"}`
  | `=${"time" | "units" | "unitsAndDay" | "yearAndMonthUnit" | "unitAndNumbers"}`;

export type State =
  | ("start" | "n" | "nn" | "n/" | "n/n" | "n/n/" | "M" | "Mn" | "nM" | "Mn/" | "Y" | "Yn" | "Yn/" | "YM" | "YM/")
  | ("n:" | "n:n:" | "dateUnits" | "timeUnits" | "numberAndUnit");

type Moves = Readonly<Record<string, State | Ending>>;

const AFTER_TWO_NUMBERS: Moves = {
  $: "=nn",
  "n$ n_": "=nnn",
  "n@": "=time",
  "n:": "n:",
  "M$ M_": "=Mnn",
  "Y$ Y_": "=nnY",
  nt: "timeUnits",
};
const AFTER_MONTH_AND_NUMBER: Moves = {
  "n$ n_ n@": "=Mnn",
  "n:": "n:",
  nd: "=units",
  nt: "timeUnits",
  "Y$ Y_": "=YMn",
};
const AFTER_YEAR_AND_NUMBER: Moves = { "n$ n_ n@": "=Ynn", "M$ M_": "=YMn" };

const MOVES: Readonly<Record<State, Moves>> = {
  start: {
    $: "start",
    "n@": "=time",
    n_: "n",
    "n/": "n/",
    "n:": "n:",
    "M_ M/": "M",
    nd: "dateUnits",
    nt: "timeUnits",
    "Y_ Y/": "Y",
  },
  n: {
    n$: "=nn",
    "n@": "=time",
    n_: "nn",
    "n/": "n/n/",
    M$: "=nM",
    M_: "nM",
    "M/": "Mn/",
    nd: "numberAndUnit",
    Y$: "=Yn",
    Y_: "Yn",
    "Y/": "Yn/",
  },
  nn: AFTER_TWO_NUMBERS,
  "n/": { n$: "=nn", n_: "n/n", "n/": "n/n/", M$: "=nM", M_: "Mn", "M/": "Mn/", Y$: "=Yn", Y_: "Yn", "Y/": "Yn/" },
  "n/n": { ...AFTER_TWO_NUMBERS, nd: "=units" },
  "n/n/": { "n$ n_ n@": "=nnn", "M$ M_": "=Mnn", nd: "=units", "Y$ Y_": "=nnY" },
  M: { n$: "=Mn", n_: "Mn", "n/": "Mn/", Y$: "=YM", Y_: "YM", "Y/": "YM/" },
  Mn: { ...AFTER_MONTH_AND_NUMBER, $: "=Mn" },
  nM: { ...AFTER_MONTH_AND_NUMBER, $: "=nM" },
  "Mn/": { "n$ n_": "=Mnn", "Y$ Y_": "=YMn" },
  Y: { n$: "=Yn", n_: "Yn", "n/": "Yn/", M$: "=YM", "M_ nd": "YM", "M/": "YM/" },
  Yn: { ...AFTER_YEAR_AND_NUMBER, $: "=Yn" },
  "Yn/": { ...AFTER_YEAR_AND_NUMBER, "weekday era": "Yn" },
  YM: { $: "=YM", "n$ n_ n@": "=YMn" },
  "YM/": { "n$ n_ n@": "=YMn", "weekday era": "YM" },
  "n:": { "n$ n_ n@": "=time", "n:": "n:n:", M$: "=nM", M_: "nM", nt: "timeUnits" },
  "n:n:": { "n$ n_ n@": "=time", nt: "timeUnits" },
  dateUnits: { $: "=units", n$: "=unitsAndDay", "n@": "=time", "n_ n:": "n:", nd: "dateUnits", nt: "timeUnits" },
  timeUnits: { "$ n$ n@": "=units", n_: "n:", "n/": "n/", nd: "dateUnits", nt: "timeUnits" },
  numberAndUnit: {
    $: "=yearAndMonthUnit",
    "n$ n_ n@": "=unitAndNumbers",
    "n:": "n:",
    nd: "numberAndUnit",
    nt: "timeUnits",
  },
};

const TAKES_UTC: readonly State[] = ["start", "n", "nn", "n:", "n:n:", "timeUnits"];

const expanded = new Map<State, Map<string, State | Ending>>();

/** Where a part leads, or undefined when it cannot come here. The words `weekday`, `era` and `utc` are parts too. */
export function follow(state: State, part: string): State | Ending | undefined {
  let moves = expanded.get(state);
  if (!moves) {
    expanded.set(state, (moves = new Map([["era", state]])));
    if (state !== "n:") moves.set("weekday", state);
    if (TAKES_UTC.includes(state)) moves.set("utc", state);
    for (const [parts, target] of Object.entries(MOVES[state]))
      for (const one of parts.split(" ")) moves.set(one, target);
  }
  return moves.get(part);
}

export const isEnding = (target: State | Ending): target is Ending => target.startsWith("=");
