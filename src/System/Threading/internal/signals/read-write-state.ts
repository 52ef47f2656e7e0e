import type { Yielding } from "../../../internal/runtime/yielding.js";
import type { Block } from "../memory/block.js";
import { Header } from "../memory/layout.js";
import { ThreadStorage } from "../thread-storage.js";
import { syncHooks } from "../waiting/sync-hooks.js";
import { shouldYieldBeforeWait } from "../waiting/time-slice.js";
import { waitUntil } from "../waiting/wait.js";

/** The modes in which a thread can hold the lock. One thread may hold several. */
export type Mode = "read" | "upgrade" | "write";

/** What each mode adds to the word that counts the holders. */
const SHARE = { read: 1, upgrade: 1 << 28, write: 1 << 29 } as const;

const HOLDERS = Header.size;
const WRITES = Header.size + 1;
const WAITING = { read: Header.size + 2, upgrade: Header.size + 3, write: Header.size + 4 } as const;

export const READ_WRITE_SIZE = Header.size + 5;

/** The state behind both reader-writer locks. A waiting writer keeps new readers out. */
export class ReadWriteState {
  readonly #entries = new ThreadStorage<Record<Mode, number>>(() => ({ read: 0, upgrade: 0, write: 0 }));

  constructor(readonly block: Block) {}

  /** How often this thread has entered in each mode. Other threads see only whether it has. */
  get entries(): Record<Mode, number> {
    return this.#entries.value;
  }

  get readers(): number {
    return this.block.load(HOLDERS) % SHARE.upgrade;
  }

  /** How many times the write lock has been taken. */
  get writes(): number {
    return this.block.load(WRITES);
  }

  waiting(mode: Mode): number {
    return this.block.load(WAITING[mode]);
  }

  *enter(mode: Mode, timeout: number, handled?: number): Yielding<boolean> {
    if (handled === undefined && shouldYieldBeforeWait()) yield;
    const { block } = this;
    const condition = {
      watch: () => block.watch(),
      attempt: () => this.#take(mode),
      beginWait: () => void block.add(WAITING[mode], 1),
      endWait: () => {
        block.add(WAITING[mode], -1);
        block.wake();
      },
    };
    const subject = (): string => `the ${mode} lock of a reader-writer lock`;
    const isIn = this.entries[mode] > 0 || this.#take(mode) || (yield* waitUntil(condition, timeout, subject, handled));
    if (isIn) this.entries[mode]++;
    syncHooks.afterAcquire?.();
    return isIn;
  }

  /** Leaves `times` times. Returns false if this thread has not entered in that mode. */
  exit(mode: Mode, times = 1): boolean {
    if (this.entries[mode] === 0) return false;
    this.entries[mode] -= times;
    if (this.entries[mode] === 0) {
      syncHooks.beforeRelease?.();
      this.block.add(HOLDERS, -SHARE[mode]);
      this.block.wake();
    }
    return true;
  }

  #take(mode: Mode): boolean {
    const { read, upgrade, write } = this.entries;
    const own = Math.sign(read) * SHARE.read + Math.sign(upgrade) * SHARE.upgrade + Math.sign(write) * SHARE.write;
    for (;;) {
      const holders = this.block.load(HOLDERS);
      const others = holders - own;
      const yieldsToWriter = own === 0 && this.waiting("write") > 0;
      const isShut =
        mode === "write" ? others > 0 : yieldsToWriter || others >= SHARE[mode === "read" ? "write" : mode];
      if (isShut) return false;
      if (!this.block.replace(HOLDERS, holders, holders + SHARE[mode])) continue;
      if (mode === "write") this.block.add(WRITES, 1);
      return true;
    }
  }
}
