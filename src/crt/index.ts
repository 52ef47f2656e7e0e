/**
 * The C runtime, as Visual C++ had it.
 * @module crt
 */

export { arrayOf, flat, initialize, matrix, resized } from "./arrays.js";
export type { Initializer, NumberArray, NumberArrayType } from "./arrays.js";
export * from "./cast.js";
export * from "./conio.js";
export * from "./conversion.js";
export * from "./ctype.js";
export * from "./errno.js";
export { setCodePage } from "./internal/code-page.js";
export {
  sizeof,
  struct,
  union,
  type BitField,
  type CType,
  type Layout,
  type ScalarName,
  type StructType,
} from "./layout.js";
export * from "./math.js";
export * from "./memory.js";
export { pointer, Pointer, pointerTo, samePointer, type Items } from "./pointer.js";
export * from "./printf.js";
export * from "./stdio.js";
export * from "./stdlib.js";
export {
  _strdup,
  _wcsdup,
  _stricmp,
  _strlwr,
  _strnicmp,
  _strrev,
  _strupr,
  _TRUNCATE,
  mbstowcs,
  mbstowcs_s,
  memchr,
  strcat,
  strcat_s,
  strchr,
  strcmp,
  strcpy,
  strcpy_s,
  strcspn,
  strlen,
  strncat,
  strncat_s,
  strncmp,
  strncpy,
  strncpy_s,
  strnlen,
  strpbrk,
  strrchr,
  strspn,
  strstr,
  strtok,
  strtok_s,
  wcscmp,
  wcsncmp,
  type BufferOf,
  type Search,
} from "./string.js";
export {
  char,
  charAt,
  chars,
  restOf,
  textIn,
  textOf,
  wideCharAt,
  wideChars,
  type CharBuffer,
  type CString,
} from "./text.js";
export * from "./time.js";
export * from "./variants.js";
