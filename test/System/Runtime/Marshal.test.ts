import { pointer } from "tscorlib/crt";
import { ArgumentException, ArgumentNullException, IndexOutOfRangeException, IntPtr } from "tscorlib/System";
import { Marshal } from "tscorlib/System/Runtime/InteropServices";
import { expect, test } from "vitest";

test("text goes to native memory and back", () => {
  const [ansi, wide] = [Marshal.StringToHGlobalAnsi("café"), Marshal.StringToHGlobalUni("日本")];
  expect([Marshal.PtrToStringAnsi(IntPtr.Add(ansi, 1), 3), Marshal.ReadByte(ansi, 3)]).toEqual(["afé", 0xe9]);
  expect([Marshal.PtrToStringUni(wide), Marshal.PtrToStringAnsi(Marshal.StringToHGlobalAnsi(null))]).toEqual([
    "日本",
    null,
  ]);
});

test("arrays are copied by the size of their items", () => {
  const [block, back] = [Marshal.AllocHGlobal(8), [0, 0, 0]];
  Marshal.Copy([9, 1, -2], 1, block, 2, "int");
  Marshal.WriteByte(block, 1, 1);
  Marshal.Copy(block, back, 1, 2, "short");
  expect([back, Marshal.ReadInt32(block, 4)]).toEqual([[0, 257, 0], -2]);
  expect(() => Marshal.Copy([1], 0, block, 1)).toThrow(ArgumentException);
  expect(() => Marshal.Copy(new Uint8Array(9), 0, block, 9)).toThrow(IndexOutOfRangeException);
  expect(() => Marshal.ReadByte(IntPtr.Zero)).toThrow(ArgumentNullException);
});

test("an address leads back to its memory", () => {
  const numbers = Int32Array.of(5, 6, 7);
  const second = new IntPtr(new IntPtr(numbers).ToInt32() + 4);
  expect([Marshal.ReadInt32(second), second.Equals(new IntPtr(pointer(numbers, 1)))]).toEqual([6, true]);
  expect([new IntPtr(0).Equals(IntPtr.Zero), second.Equals(IntPtr.Zero), String(new IntPtr(-3))]).toEqual([
    true,
    false,
    "-3",
  ]);
});
