// The source's comments, made safe to stand in TypeScript.

const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/;

/** Tools read some comments as orders. */
const disarmed = (text: string): string =>
  text.replace(/@(?=ts-|jsx)|prettier(?=-ignore)|source(?=(Mapping)?URL=)/g, "$& ");

export const lineComments = (text: string): string[] =>
  text.split(LINE_BREAK).map((line) => `// ${disarmed(line)}`.trimEnd());

/** Visual Studio's `///` comments become one that an editor shows. */
function documentation(lines: readonly string[]): string[] {
  const text = lines
    .flatMap((line) => line.slice("///".length).split(LINE_BREAK))
    .map((line) =>
      disarmed(line)
        .replace(/<\/?summary>/g, "")
        .replaceAll("*/", "* /")
        .trim(),
    )
    .filter((line) => line !== "");
  if (text.length <= 1) return text.map((line) => `/** ${line} */`);
  return ["/**", ...text.map((line) => ` * ${line}`), " */"];
}

const isDocumentation = (comment: string): boolean => comment.startsWith("///") && !comment.startsWith("////");

export function commentLines(comments: readonly string[]): string[] {
  const lines: string[] = [];
  for (let i = 0; i < comments.length;) {
    const comment = comments[i] as string;
    const start = i++;
    if (isDocumentation(comment)) {
      while (isDocumentation(comments[i] ?? "")) i++;
      lines.push(...documentation(comments.slice(start, i)));
    } else if (comment.startsWith("//")) {
      lines.push(
        ...disarmed(comment)
          .split(LINE_BREAK)
          .map((line, at) => (at === 0 ? line : `// ${line}`).trimEnd()),
      );
    } else {
      const inside = comment.slice(2, comment.endsWith("*/") && comment.length > 3 ? -2 : undefined);
      lines.push(`/*${disarmed(inside).replaceAll("*/", "* /")}*/`);
    }
  }
  return lines;
}
