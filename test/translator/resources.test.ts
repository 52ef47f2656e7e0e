import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { ComponentResourceManager } from "tscorlib/System/ComponentModel";
import { MissingManifestResourceException } from "tscorlib/System/Resources";
import { Button, ImageList } from "tscorlib/System/Windows/Forms";
import { expect, onTestFinished, test } from "vitest";
import { extractResources } from "../../src/translator/resources/index.js";

const words = (...values) => Buffer.from(Uint16Array.from(values).buffer);
const longs = (...values) => Buffer.from(Uint32Array.from(values).buffer);

/** What BinaryFormatter writes for a class that has one array of bytes, without the names of its members. */
function serialized(type, bytes) {
  const parts = [
    Buffer.alloc(17),
    Buffer.of(5),
    longs(1),
    Buffer.of(type.length),
    Buffer.from(type),
    Buffer.of(15),
    longs(3, bytes.length),
    Buffer.of(2),
    bytes,
    Buffer.of(11),
  ];
  return `mimetype="application/x-microsoft.net.object.binary.base64"><value>${Buffer.concat(parts).toString("base64")}</value>`;
}

/** Two images of one pixel: a red one, and one that the mask hides. */
function imageList() {
  const header = (depth) => [Buffer.from("BM"), Buffer.alloc(12), longs(40, 2, 1), words(1, depth), Buffer.alloc(24)];
  const plain = Buffer.concat([
    Buffer.from("IL"),
    words(0x101, 2, 2, 4, 1, 1, 0, 0, 1, 0, 0, 0, 0),
    ...header(24),
    Buffer.of(0, 0, 255, 0, 0, 0, 0, 0),
    ...header(1),
    longs(0, 0xffffff, 0x40),
  ]);
  return Buffer.concat([Buffer.from("MSFt"), Buffer.from([...plain].flatMap((byte) => [1, byte]))]);
}

function extract(entries) {
  const [folder, main] = [mkdtempSync(join(tmpdir(), "resx-")), process.argv[1]];
  onTestFinished(() => {
    process.argv[1] = main;
    rmSync(folder, { recursive: true });
  });
  const location = join(folder, "Form1.resx");
  writeFileSync(
    location,
    `<root>${Object.entries(entries)
      .map(([name, rest]) => `<data name="${name}" ${rest}</data>`)
      .join("")}</root>`,
  );
  const { files, problems } = extractResources([{ path: "Form1.resx", location }]);
  for (const { path, content } of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  process.argv[1] = join(folder, "src/main.ts");
  return { resources: new ComponentResourceManager("App.Form1"), messages: problems.map(({ message }) => message) };
}

test("texts, designer values and image lists come back as their objects", () => {
  const { resources, messages } = extract({
    "ok.Text": "><value>A &amp; B</value>",
    "ok.Size": 'type="System.Drawing.Size, System.Drawing"><value>90, 30</value>',
    "ok.Anchor": 'type="System.Windows.Forms.AnchorStyles, System.Windows.Forms"><value>Bottom, Right</value>',
    "ok.Font": 'type="System.Drawing.Font, System.Drawing"><value>Arial, 9.75pt, style=Bold, Italic</value>',
    icons: serialized("System.Windows.Forms.ImageListStreamer", imageList()),
  });
  const [ok, { Images }] = [
    new Button(),
    Object.assign(new ImageList(), { ImageStream: resources.GetObject("icons") }),
  ];
  resources.ApplyResources(ok, "ok");
  expect([messages, ok.Text, ok.Width, ok.Anchor, ok.Font.Italic, resources.GetObject("none")]).toEqual([
    [],
    "A & B",
    90,
    10,
    true,
    null,
  ]);
  expect([...Images].map((image) => image.GetPixel(0, 0).Name)).toEqual(["ffff0000", "0"]);
  expect(() => new ComponentResourceManager("Other").GetString("x")).toThrow(MissingManifestResourceException);
});

test("what cannot be read is reported, and the rest is kept", () => {
  const { resources, messages } = extract({
    object: serialized("App.Settings", Buffer.of(1)),
    cut: serialized("System.Windows.Forms.ImageListStreamer", imageList().subarray(0, 80)),
    far: 'type="System.Resources.ResXFileRef, System.Windows.Forms"><value>..\\..\\notes.txt;System.String</value>',
    kept: "><value>Yes</value>",
  });
  expect(messages.map((message) => message.split(": ")[1])).toEqual([
    "it has the type App.Settings.",
    "its bitmap is damaged.",
    "its file ..\\..\\notes.txt is outside the project.",
  ]);
  expect(resources.GetString("kept")).toBe("Yes");
});
