import fs from "node:fs";
import { PassThrough, Readable, Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { createGunzip, createGzip } from "node:zlib";
import { InvalidOperationException, NotSupportedException, OperationCanceledException } from "tscorlib/System";
import { File, FileNotFoundException, IOException, MemoryStream, NodeStream } from "tscorlib/System/IO";
import { StreamReader, StreamWriter } from "tscorlib/System/IO";
import { Encoding } from "tscorlib/System/Text";
import { CancellationTokenSource } from "tscorlib/System/Threading";
import { describe, expect, test, vi } from "vitest";
import { failing, textOf, trackDescriptors, useFolder } from "./fixtures.js";

const at = useFolder();

const LINES = Array.from({ length: 5000 }, (_, index) => `line ${index} \u20ac`);
const TEXT = `${LINES.join("\n")}\n`;

function forbidBlocking(): void {
  // The package of file locks is read on the first open.
  File.Create(at("first")).Close();
  for (const name of ["readSync", "writeSync"] as const) vi.spyOn(fs, name).mockImplementation(failing("EDEADLK"));
}

describe("the asynchronous methods", () => {
  test("of File never make a blocking read or write", async () => {
    forbidBlocking();
    await File.WriteAllLinesAsync(at("a"), LINES, Encoding.Unicode);
    await File.AppendAllTextAsync(at("a"), "end", Encoding.Unicode);
    expect(await File.ReadAllTextAsync(at("a"))).toBe(`${TEXT}end`);
    await File.WriteAllBytesAsync(at("b"), await File.ReadAllBytesAsync(at("a")));
    await File.AppendAllLinesAsync(at("b"), ["!"], Encoding.Unicode);
    const lines = [];
    for await (const line of File.ReadLinesAsync(at("b"))) lines.push(line);
    expect(lines).toEqual([...LINES, "end!"]);
  });

  test("of streams, readers and writers never do either", async () => {
    forbidBlocking();
    const writer = new StreamWriter(at("a"));
    for (const line of LINES) await writer.WriteLineAsync(line);
    await writer.DisposeAsync();
    const [source, target] = [File.OpenRead(at("a")), File.Create(at("b"))];
    await source.CopyToAsync(target, 1000);
    await Promise.all([source.DisposeAsync(), target.DisposeAsync()]);
    const [reader, block] = [new StreamReader(at("b")), Array(2000)];
    expect(await reader.ReadBlockAsync(block, 0, 2000)).toBe(2000);
    expect(block.join("") + (await reader.ReadToEndAsync())).toBe(TEXT);
    reader.Close();
  });

  test("keep the order of their calls when they are not awaited, and Close waits for them", async () => {
    const open = trackDescriptors();
    const [writer, stream] = [new StreamWriter(at("a")), File.Create(at("b"))];
    const pending = LINES.flatMap((line) => [writer.WriteLineAsync(line), stream.WriteAsync(Buffer.from(`${line}\n`))]);
    expect(() => stream.WriteByte(0)).toThrow(InvalidOperationException);
    writer.Close();
    stream.Close();
    await Promise.all(pending);
    await vi.waitFor(() => expect(open.size).toBe(0));
    expect([textOf(at("a")), textOf(at("b"))]).toEqual([TEXT, TEXT]);
  });

  test("stop when their token is cancelled", async () => {
    fs.writeFileSync(at("a"), TEXT);
    const [source, open] = [new CancellationTokenSource(), trackDescriptors()];
    const reading = File.ReadAllTextAsync(at("a"), source.Token);
    source.Cancel();
    await expect(reading).rejects.toThrow(OperationCanceledException);
    await expect(File.WriteAllTextAsync(at("a"), "", Encoding.UTF8, source.Token)).rejects.toThrow(
      OperationCanceledException,
    );
    await expect(new MemoryStream().ReadAsync(new Uint8Array(1), source.Token)).rejects.toThrow(
      OperationCanceledException,
    );
    expect([open.size, textOf(at("a"))]).toEqual([0, TEXT]);
  });

  test("reject with .NET's exceptions, and leave nothing open", async () => {
    const open = trackDescriptors();
    await expect(File.ReadAllTextAsync(at("missing"))).rejects.toThrow(FileNotFoundException);
    vi.spyOn(fs, "write").mockImplementation(failing("ENOSPC"));
    await expect(File.WriteAllTextAsync(at("a"), "x")).rejects.toThrow(IOException);
    const writer = new StreamWriter(at("a"));
    await expect(writer.WriteAsync(TEXT)).rejects.toThrow(/no space left/);
    writer.Close();
    expect(open.size).toBe(0);
  });
});

describe("NodeStream", () => {
  test("pipes files through Node's streams, and closes them", async () => {
    fs.writeFileSync(at("a"), TEXT);
    const [source, target] = [File.OpenRead(at("a")), File.Create(at("b"))];
    await pipeline(NodeStream.toReadable(source), createGzip(), createGunzip(), NodeStream.toWritable(target));
    expect([textOf(at("b")), source.CanRead, target.CanWrite]).toEqual([TEXT, false, false]);
  });

  test("lets a reader and a writer work on Node's streams", async () => {
    const pipe = new PassThrough({ highWaterMark: 100 });
    const stream = new NodeStream(pipe);
    const [reader, writer] = [new StreamReader(stream, null, true, -1, true), new StreamWriter(stream)];
    expect(() => reader.ReadLine()).toThrow(NotSupportedException);
    const reading = Promise.all(LINES.map(() => reader.ReadLineAsync()));
    for (const line of LINES) writer.WriteLine(line);
    await writer.FlushAsync();
    expect(await reading).toEqual(LINES);
    await writer.DisposeAsync();
    expect(pipe.writableEnded).toBe(true);
  });

  test("has written everything when a writer's DisposeAsync is done", async () => {
    const file = fs.createWriteStream(at("a"));
    const writer = new StreamWriter(new NodeStream(file));
    writer.Write(TEXT);
    await writer.DisposeAsync();
    expect([file.writableFinished, textOf(at("a"))]).toEqual([true, TEXT]);
  });

  test("passes failures on in both directions", async () => {
    const broken = new Error("broken");
    const unreadable = new NodeStream(new PassThrough().destroy(broken));
    await expect(unreadable.CopyToAsync(new MemoryStream())).rejects.toMatchObject({
      name: "IOException",
      cause: broken,
    });
    const unwritable = new NodeStream(new Writable({ write: (_chunk, _encoding, done) => done(broken) }));
    await expect(unwritable.WriteAsync(Uint8Array.of(1))).rejects.toMatchObject({ cause: broken });
    const tooSmall = new MemoryStream(new Uint8Array(1));
    await expect(pipeline(Readable.from(["abc"]), NodeStream.toWritable(tooSmall))).rejects.toThrow(
      NotSupportedException,
    );
    expect(tooSmall.CanWrite).toBe(false);
  });
});
