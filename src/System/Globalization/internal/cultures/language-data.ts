export type TableName =
  "identities" | "numbers" | "currencies" | "dateNames" | "datePatterns" | "ownCalendars" | "writing";

/** Gives a table's rows. It is the same array for as long as they are the same. */
export type Table = () => readonly unknown[];

/** The cultures of one language, as `tscorlib/cultures/de` exports them. */
export interface CultureData {
  /** The language's code, such as `de`, and then those of its cultures' parents. */
  readonly languages: readonly string[];
  /** @internal */
  readonly rows: Readonly<Record<TableName, readonly unknown[]>>;
}
