// A hash table in the arena, in which every thread finds the same block under the same name. Rows are never freed.
import { OutOfMemoryException } from "../../../OutOfMemoryException.js";
import { hashString } from "../../../internal/runtime/hashing.js";
import { Block } from "./block.js";
import { hostContext } from "./context.js";
import { ROW_SIZE, TABLE, TABLE_ROWS } from "./layout.js";

const Row = { stage: 0, firstHash: 1, secondHash: 2, block: 4 } as const;
const Stage = { empty: 0, filling: 1, ready: 2 } as const;

/** The most words that a named block can have. */
export const NAMED_BLOCK_SIZE = ROW_SIZE - Row.block;

/** Unrelated to `hashString`, so that the two make 64 bits. */
function secondHash(name: string): number {
  let hash = name.length;
  for (let i = 0; i < name.length; i++) hash = Math.imul((hash << 7) ^ (hash >>> 15) ^ name.charCodeAt(i), 0x9e3779b1);
  return hash;
}

/** The block of that name. If there is none, `fill` makes it, before any other thread can see it. */
export function namedBlock(name: string, fill: (block: Block) => void): Block;
export function namedBlock(name: string): Block | undefined;
export function namedBlock(name: string, fill?: (block: Block) => void): Block | undefined {
  const { arena } = hostContext();
  const [first, second] = [hashString(name), secondHash(name)];
  for (let probe = 0; probe < TABLE_ROWS; probe++) {
    const row = new Block(arena, TABLE + (((second >>> 8) + probe) % TABLE_ROWS) * ROW_SIZE);
    const block = new Block(arena, row.at + Row.block);
    if (!fill && row.load(Row.stage) === Stage.empty) return undefined;
    if (fill && row.replace(Row.stage, Stage.empty, Stage.filling)) {
      row.store(Row.firstHash, first);
      row.store(Row.secondHash, second);
      fill(block);
      row.store(Row.stage, Stage.ready);
      return block;
    }
    while (row.load(Row.stage) === Stage.filling) Atomics.wait(arena, row.at + Row.stage, Stage.filling, 1);
    if (row.load(Row.firstHash) === first && row.load(Row.secondHash) === second) return block;
  }
  if (!fill) return undefined;
  throw new OutOfMemoryException(
    `A program can lock on at most ${TABLE_ROWS} different strings and types. Lock on an object instead.`,
  );
}
