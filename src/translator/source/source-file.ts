/** A C++ file, decoded. Its line ends are LF. */
export interface SourceFile {
  /** Relative to the project's folder, with forward slashes. */
  readonly path: string;
  readonly text: string;
  /** On a built-in header such as `<stdio.h>`: the entry of tscorlib that implements what it declares. */
  readonly library?: string;
  /** The Windows code page in which it was written, if it was in one of a single byte. */
  readonly codePage?: number;
}

/** A range of a file, in UTF-16 units. Text that a macro produced has the range of the macro's use. */
export interface Span {
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
}

export const textOf = ({ file, start, end }: Span): string => file.text.slice(start, end);
