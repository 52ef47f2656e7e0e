import { ArgumentException, ObjectDisposedException } from "tscorlib/System";
import { StringReader, StringWriter, TextReader, TextWriter } from "tscorlib/System/IO";
import { StringBuilder } from "tscorlib/System/Text";
import { expect, test } from "vitest";

test("writeText gets each call whole", async () => {
  const calls = [];
  const writer = new (class extends TextWriter {
    writeText = (text) => calls.push(text);
  })();
  writer.WriteLine("{0:D2}", 1);
  await writer.WriteAsync([..."abc"], 1, 2);
  await writer.WriteLineAsync(new StringBuilder("sb"));
  expect(calls).toEqual(["01\n", "bc", "sb\n"]);
});

test("an override can pass formatted text on to its base class", () => {
  class Shouting extends StringWriter {
    Write(text) {
      super.Write(text.toUpperCase());
    }
    WriteLine(line) {
      super.WriteLine(`> ${line}`);
    }
  }
  const writer: TextWriter = new Shouting();
  writer.WriteLine("a{0}", "{b}");
  writer.Write(true);
  expect(writer.ToString()).toBe("> A{B}\nTRUE");
});

test.each([TextWriter, TextReader])("every way to close a $name gives Dispose(disposing) true", (Base) => {
  const calls = [];
  const instance = new (class extends Base {
    Dispose(disposing) {
      calls.push(disposing);
    }
  })();
  instance.Dispose();
  instance.Close();
  instance[Symbol.dispose]();
  expect(calls).toEqual([true, true, true]);
});

test("a closed StringWriter keeps its text, and refuses more", async () => {
  const builder = new StringBuilder("a");
  const writer = new StringWriter(builder);
  writer.Write("b");
  await writer[Symbol.asyncDispose]();
  await expect(writer.WriteAsync("c")).rejects.toThrow(ObjectDisposedException);
  expect([writer.GetStringBuilder() === builder, `${writer}`]).toEqual([true, "ab"]);
});

test("the Async forms read what the plain ones do", async () => {
  const [reader, buffer] = [new StringReader("ab\ncde"), ["", ""]];
  const results = [reader.ReadLineAsync(), reader.ReadAsync(buffer, 0, 1), reader.ReadBlockAsync(buffer, 1, 1)];
  expect([...(await Promise.all(results)), buffer, await reader.ReadToEndAsync()]).toEqual([
    "ab",
    1,
    1,
    ["c", "d"],
    "e",
  ]);
});

test("an override of Read that returns no number is refused, and not read for ever", () => {
  class Wrong extends TextReader {
    Read() {
      return "a";
    }
  }
  expect(() => new Wrong().ReadLine()).toThrow(ArgumentException);
});

test("the null reader is empty", () => {
  expect([TextReader.Null.Read(), TextReader.Null.ReadLine(), TextReader.Null.ReadToEnd()]).toEqual([-1, null, ""]);
});
