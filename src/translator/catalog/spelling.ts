import type { TypeSpelling } from "./schema.js";

/** What to make of each part of a spelled type. */
export interface TypeBuilder<T> {
  named(fullName: string, typeArguments: T[]): T;
  parameter(name: string): T;
  array(of: T, rank: number): T;
  reference(to: T): T;
}

export function readSpelling<T>(spelling: TypeSpelling, build: TypeBuilder<T>): T {
  const tokens = spelling.match(/\[,*\]|[<;>&]|[^<;>&[]+/g) ?? [];
  let next = 0;

  function read(): T {
    const name = tokens[next++] ?? "";
    const typeArguments: T[] = [];
    if (tokens[next] === "<") {
      while (tokens[next++] !== ">") typeArguments.push(read());
    }
    let type = name.startsWith("!")
      ? build.parameter(name.slice(1))
      : build.named(name.includes(".") ? name : `System.${name}`, typeArguments);
    for (let token; (token = tokens[next]) === "&" || token?.startsWith("["); next++) {
      type = token === "&" ? build.reference(type) : build.array(type, token.length - 1);
    }
    return type;
  }

  return read();
}

/** ``System.Collections.Generic.Dictionary`2+KeyCollection`` has the path Dictionary, KeyCollection. */
export function splitFullName(fullName: string): { namespace: string; path: string[] } {
  const dot = fullName.lastIndexOf(".");
  const path = fullName.slice(dot + 1).split("+");
  return { namespace: fullName.slice(0, Math.max(dot, 0)), path: path.map((name) => name.split("`")[0] ?? name) };
}
