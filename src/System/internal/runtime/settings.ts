/** What `configure` sets besides the profile, checked and normalised. */
export interface Settings {
  /** The folder behind each drive, by upper-case letter. */
  drives: Readonly<Record<string, string>>;
  /** Milliseconds that a match may take when its Regex names no timeout. Infinity for no limit. */
  regexMatchTimeout: number;
}

export const settings: Settings = { drives: {}, regexMatchTimeout: Infinity };
