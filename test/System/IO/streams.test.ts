import { inspect } from "node:util";
import { box } from "tscorlib/language";
import { Int64, NotSupportedException, Single } from "tscorlib/System";
import { BinaryReader, BinaryWriter, BufferedStream, EndOfStreamException } from "tscorlib/System/IO";
import { MemoryStream, Stream } from "tscorlib/System/IO";
import { describe, expect, test } from "vitest";
import { Trickle } from "./fixtures.js";

const bytes = (...values: number[]) => Uint8Array.from(values);

describe("a subclass of Stream", () => {
  test("gets every other method from Read and Write", async () => {
    const stream = new Trickle(bytes(1, 2, 3, 4, 5, 6, 7));
    const buffer = new Uint8Array(4);
    expect(stream.ReadByte()).toBe(1);
    stream.ReadExactly(buffer, 0, 2);
    await stream.ReadExactlyAsync(buffer, 2, 2);
    expect(buffer).toEqual(bytes(2, 3, 4, 5));
    stream.WriteByte(9);
    await stream.CopyToAsync(stream);
    expect(stream.written).toEqual([9, 6, 7]);
    await expect(stream.ReadExactlyAsync(buffer)).rejects.toThrow(EndOfStreamException);
  });

  test.each(["Close", "Dispose", "DisposeAsync", Symbol.dispose])("releases once, through %s", async (way) => {
    const released = [];
    class ByDispose extends MemoryStream {
      override Dispose(disposing?: boolean) {
        if (disposing) released.push(`Dispose at ${this.Length}`);
        super.Dispose(disposing);
      }
    }
    class ByClose extends MemoryStream {
      override Close() {
        released.push(`Close at ${this.Length}`);
        super.Close();
      }
    }
    const streams = [new ByDispose(), new ByClose()];
    for (const stream of streams) await stream[way]();
    expect(released).toEqual(["Dispose at 0", "Close at 0"]);
    expect(streams.map((stream) => stream.CanRead)).toEqual([false, false]);
  });

  test("may override Dispose with no parameter", () => {
    class Plain extends MemoryStream {
      calls = 0;
      override Dispose() {
        this.calls++;
        super.Dispose();
      }
    }
    for (const way of ["Close", "Dispose"]) {
      const stream = new Plain();
      stream[way]();
      expect([stream.CanRead, stream.calls]).toEqual([false, 1]);
    }
  });

  test("that cannot seek is buffered without waiting for more, and without dropping what was read ahead", () => {
    const buffered = new BufferedStream(new Trickle(bytes(1, 2, 3, 4, 5), 3));
    expect(buffered.ReadByte()).toBe(1);
    expect(() => buffered.WriteByte(0)).toThrow(NotSupportedException);
    expect(buffered.Read(new Uint8Array(9))).toBe(2);
  });
});

test("Stream.Null is empty, and outlives Close", () => {
  Stream.Null.Close();
  Stream.Null.WriteByte(1);
  expect([Stream.Null.ReadByte(), Stream.Null.Length, Stream.Null.CanWrite]).toEqual([-1, 0, true]);
});

test("a MemoryStream over a Buffer gives copies, and prints its state", () => {
  const source = Buffer.from("abc");
  const stream = new MemoryStream(source);
  stream.ToArray().fill(0);
  expect(String(source)).toBe("abc");
  expect(inspect(new BinaryReader(stream))).toBe("BinaryReader { MemoryStream { Position: 0, Length: 3 } }");
  stream.Close();
  expect(inspect(stream)).toBe("MemoryStream { closed }");
});

describe("binary values", () => {
  test("a bare number is refused, with a message that shows box", () => {
    const writer = new BinaryWriter(new MemoryStream());
    expect(() => writer.Write(5 as never)).toThrow("box(5, Int32)");
    expect(() => writer.Write(0.5 as never)).toThrow("box(0.5, Double)");
    expect(writer.BaseStream.Length).toBe(0);
  });

  test("are read whole from a stream that gives a byte at a time", () => {
    const stream = new MemoryStream();
    const writer = new BinaryWriter(stream);
    const long = "\u20ac".repeat(400_000);
    for (const value of [box(-2n, Int64), 2n ** 64n - 1n, box(0.5, Single), "caf\u00e9", long])
      writer.Write(value as never);
    const reader = new BinaryReader(new Trickle(stream.ToArray()));
    const values = [reader.ReadInt64(), reader.ReadUInt64(), reader.ReadSingle(), reader.ReadString()];
    expect(values).toEqual([-2n, 2n ** 64n - 1n, 0.5, "caf\u00e9"]);
    expect(reader.ReadString() === long).toBe(true);
  });

  test("a damaged length ends in EndOfStreamException", () => {
    const reader = new BinaryReader(new MemoryStream(bytes(0xff, 0xff, 0xff, 0xff, 7, 65)));
    expect(() => reader.ReadString()).toThrow(/after 1 of the 2147483647 bytes/);
  });

  test("a pair that ReadChar refuses is left for ReadChars", () => {
    const reader = new BinaryReader(new MemoryStream(Buffer.from("\ud83d\ude00")));
    expect(() => reader.ReadChar()).toThrow(/half of a pair/);
    expect(reader.ReadChars(2)).toEqual(["\ud83d", "\ude00"]);
  });
});

test("a MemoryStream moves bytes within the array that it was made from", () => {
  const [written, read] = [bytes(1, 2, 3, 4, 5), bytes(1, 2, 3, 4, 5)];
  const stream = new MemoryStream(written);
  stream.Position = 1;
  stream.Write(written, 0, 4);
  new MemoryStream(read).Read(read, 1, 4);
  expect([written, read]).toEqual([bytes(1, 1, 2, 3, 4), bytes(1, 1, 2, 3, 4)]);
});
