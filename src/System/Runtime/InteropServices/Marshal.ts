import { cast } from "../../../crt/cast.js";
import type { Memory, Region } from "../../../crt/internal/memory/regions.js";
import type { ScalarName } from "../../../crt/layout.js";
import { bytesOf, malloc, memcpy, realloc } from "../../../crt/memory.js";
import { Pointer } from "../../../crt/pointer.js";
import { chars, textIn, textOf, wideChars, type CString } from "../../../crt/text.js";
import { ArgumentException } from "../../ArgumentException.js";
import { ArgumentNullException } from "../../ArgumentNullException.js";
import { checkNonNegative, checkNotNull, checkRange, checkString } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { IntPtr } from "../../IntPtr.js";
import { OutOfMemoryException } from "../../OutOfMemoryException.js";

/** An array that can be copied to and from native memory. */
export type MarshaledArray = Uint8Array | number[] | bigint[] | string[];

function memoryAt(pointer: IntPtr, name: string, offset = 0): Memory {
  checkNotNull(pointer, name);
  const memory = IntPtr.Add(pointer, offset).ToPointer();
  if (memory === null) throw new ArgumentNullException(name, "The pointer is null, or points to no memory.");
  return memory as Memory;
}

function allocated(block: Uint8Array | null): IntPtr {
  if (!block) throw new OutOfMemoryException("A block of that size cannot be allocated.");
  return new IntPtr(block);
}

function copyOfText(text: string | null, copy: (text: string) => unknown): IntPtr {
  if (text == null) return IntPtr.Zero;
  checkString(text, "s");
  return new IntPtr(copy(text));
}

function textAt(pointer: IntPtr, length: number | undefined, isWide: boolean): string | null {
  if (length === undefined && pointer.Equals(IntPtr.Zero)) return null;
  if (length !== undefined) checkNonNegative(length, "len");
  const text = cast(memoryAt(pointer, "ptr"), isWide ? "wchar_t" : "char") as CString;
  return length === undefined ? textOf(text) : textIn(text, length);
}

function itemTypeOf(array: MarshaledArray): ScalarName {
  if (array instanceof Uint8Array) return "unsigned char";
  if (typeof array[0] === "number")
    throw new ArgumentException(
      'An array of numbers needs the type of its items, such as "int", as the last argument.',
    );
  return typeof array[0] === "string" ? "wchar_t" : "long long";
}

/**
 * Moves text and arrays between .NET and the native memory of `tscorlib/crt`. Reaching outside a block throws
 * IndexOutOfRangeException.
 *
 * @example
 * ```ts
 * import { strlen } from "tscorlib/crt";
 * import { Marshal } from "tscorlib/System/Runtime/InteropServices";
 *
 * const name = Marshal.StringToHGlobalAnsi("Jam");
 * console.log(strlen(name.ToPointer() as Int8Array), Marshal.PtrToStringAnsi(name)); // 3 Jam
 * Marshal.FreeHGlobal(name);
 * ```
 */
export abstract class Marshal {
  static [fullName] = "System.Runtime.InteropServices.Marshal";

  /**
   * A zeroed block of `cb` bytes.
   * @throws {@link OutOfMemoryException} when the size is negative.
   */
  static AllocHGlobal(this: void, cb: number | IntPtr): IntPtr {
    return allocated(malloc(cb instanceof IntPtr ? cb.ToInt32() : cb));
  }

  /** The same as `AllocHGlobal`. */
  static AllocCoTaskMem(this: void, cb: number): IntPtr {
    return Marshal.AllocHGlobal(cb);
  }

  /** A block of `cb` bytes that starts with the same ones. */
  static ReAllocHGlobal(this: void, pv: IntPtr, cb: IntPtr): IntPtr {
    return allocated(realloc(pv.ToPointer() as Memory, cb.ToInt32()));
  }

  /** Does nothing: the collector frees a block once nothing points to it. */
  static FreeHGlobal(this: void, _hglobal: IntPtr): void {
    // There is nothing to give back.
  }

  /** The same as `FreeHGlobal`. */
  static FreeCoTaskMem(this: void, ptr: IntPtr): void {
    Marshal.FreeHGlobal(ptr);
  }

  /** A `char` buffer with the text, in the ANSI code page. Null gives `IntPtr.Zero`. */
  static StringToHGlobalAnsi(this: void, s: string | null): IntPtr {
    return copyOfText(s, chars);
  }

  /** A `wchar_t` buffer with the text. Null gives `IntPtr.Zero`. */
  static StringToHGlobalUni(this: void, s: string | null): IntPtr {
    return copyOfText(s, wideChars);
  }

  /** The same as `StringToHGlobalUni`, as on Windows. */
  static StringToHGlobalAuto(this: void, s: string | null): IntPtr {
    return Marshal.StringToHGlobalUni(s);
  }

  /** The same as `StringToHGlobalAnsi`. */
  static StringToCoTaskMemAnsi(this: void, s: string | null): IntPtr {
    return Marshal.StringToHGlobalAnsi(s);
  }

  /** The same as `StringToHGlobalUni`. */
  static StringToCoTaskMemUni(this: void, s: string | null): IntPtr {
    return Marshal.StringToHGlobalUni(s);
  }

  /** The `char` text up to its zero, or `len` characters. `IntPtr.Zero` with no length gives null. */
  static PtrToStringAnsi(this: void, ptr: IntPtr, len?: number): string | null {
    return textAt(ptr, len, false);
  }

  /** The `wchar_t` text up to its zero, or `len` characters. `IntPtr.Zero` with no length gives null. */
  static PtrToStringUni(this: void, ptr: IntPtr, len?: number): string | null {
    return textAt(ptr, len, true);
  }

  /** The same as `PtrToStringUni`, as on Windows. */
  static PtrToStringAuto(this: void, ptr: IntPtr, len?: number): string | null {
    return textAt(ptr, len, true);
  }

  /**
   * Copies `length` items of an array to native memory.
   * @param type The type of the items. An array of numbers needs it, since it does not show their size.
   * @throws {@link ArgumentException} when the range is outside the array, the pointer is null, or the type is missing.
   */
  static Copy(
    this: void,
    source: MarshaledArray,
    startIndex: number,
    destination: IntPtr,
    length: number,
    type?: ScalarName,
  ): void;
  /** Copies `length` items from native memory to an array. */
  static Copy(
    this: void,
    source: IntPtr,
    destination: MarshaledArray,
    startIndex: number,
    length: number,
    type?: ScalarName,
  ): void;
  static Copy(this: void, source: unknown, second: unknown, third: unknown, length: number, type?: ScalarName): void {
    const isToArray = source instanceof IntPtr;
    const [array, start, pointer] = (isToArray ? [second, third, source] : [source, second, third]) as [
      MarshaledArray,
      number,
      IntPtr,
    ];
    checkNotNull(array, isToArray ? "destination" : "source");
    checkRange(start, 0, array.length, "startIndex");
    checkRange(length, 0, array.length - start, "length");
    const native = memoryAt(pointer, isToArray ? "source" : "destination");
    const managed = bytesOf(new Pointer<unknown>(array, start), type ?? itemTypeOf(array)) as Region;
    memcpy(isToArray ? managed : native, isToArray ? native : managed, length * managed.codec.size);
  }

  /** The byte `ofs` bytes after a pointer. */
  static ReadByte(this: void, ptr: IntPtr, ofs = 0): number {
    return cast(memoryAt(ptr, "ptr", ofs), "unsigned char").value;
  }

  /** The Int16 `ofs` bytes after a pointer. */
  static ReadInt16(this: void, ptr: IntPtr, ofs = 0): number {
    return cast(memoryAt(ptr, "ptr", ofs), "short").value;
  }

  /** The Int32 `ofs` bytes after a pointer. */
  static ReadInt32(this: void, ptr: IntPtr, ofs = 0): number {
    return cast(memoryAt(ptr, "ptr", ofs), "int").value;
  }

  /** The Int64 `ofs` bytes after a pointer. */
  static ReadInt64(this: void, ptr: IntPtr, ofs = 0): bigint {
    return cast(memoryAt(ptr, "ptr", ofs), "long long").value;
  }

  /** Writes a byte at a pointer. */
  static WriteByte(this: void, ptr: IntPtr, val: number): void;
  /** Writes a byte `ofs` bytes after a pointer. */
  static WriteByte(this: void, ptr: IntPtr, ofs: number, val: number): void;
  static WriteByte(this: void, ptr: IntPtr, ofs: number, val?: number): void {
    cast(memoryAt(ptr, "ptr", val === undefined ? 0 : ofs), "unsigned char").value = val ?? ofs;
  }

  /** Writes an Int16 at a pointer. */
  static WriteInt16(this: void, ptr: IntPtr, val: number): void;
  /** Writes an Int16 `ofs` bytes after a pointer. */
  static WriteInt16(this: void, ptr: IntPtr, ofs: number, val: number): void;
  static WriteInt16(this: void, ptr: IntPtr, ofs: number, val?: number): void {
    cast(memoryAt(ptr, "ptr", val === undefined ? 0 : ofs), "short").value = val ?? ofs;
  }

  /** Writes an Int32 at a pointer. */
  static WriteInt32(this: void, ptr: IntPtr, val: number): void;
  /** Writes an Int32 `ofs` bytes after a pointer. */
  static WriteInt32(this: void, ptr: IntPtr, ofs: number, val: number): void;
  static WriteInt32(this: void, ptr: IntPtr, ofs: number, val?: number): void {
    cast(memoryAt(ptr, "ptr", val === undefined ? 0 : ofs), "int").value = val ?? ofs;
  }

  /** Writes an Int64 at a pointer. */
  static WriteInt64(this: void, ptr: IntPtr, val: bigint | number): void;
  /** Writes an Int64 `ofs` bytes after a pointer. */
  static WriteInt64(this: void, ptr: IntPtr, ofs: number, val: bigint | number): void;
  static WriteInt64(this: void, ptr: IntPtr, ofs: bigint | number, val?: bigint | number): void {
    cast(memoryAt(ptr, "ptr", val === undefined ? 0 : Number(ofs)), "long long").value = BigInt(val ?? ofs);
  }
}
