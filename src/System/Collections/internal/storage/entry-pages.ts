const PAGE_BITS = 10;
const PAGE_MASK = (1 << PAGE_BITS) - 1;

/** Keys and values by position. They lie in small pages, since regrowing large arrays costs as much as the hashing. */
export class EntryPages<K, V> {
  length = 0;
  /** Each key is followed by its value. The first page starts empty, to keep small tables small. */
  readonly #pages: (K | V)[][] = [[]];

  keyAt(position: number): K {
    return this.#pageOf(position)[2 * (position & PAGE_MASK)] as K;
  }

  valueAt(position: number): V {
    return this.#pageOf(position)[2 * (position & PAGE_MASK) + 1] as V;
  }

  set(position: number, key: K, value: V): void {
    const page = this.#pageOf(position);
    page[2 * (position & PAGE_MASK)] = key;
    page[2 * (position & PAGE_MASK) + 1] = value;
  }

  push(key: K, value: V): void {
    const position = this.length++;
    if (position >> PAGE_BITS === this.#pages.length) this.#pages.push(new Array<K | V>(2 << PAGE_BITS));
    if (position <= PAGE_MASK) this.#pageOf(0).push(key, value);
    else this.set(position, key, value);
  }

  #pageOf(position: number): (K | V)[] {
    return this.#pages[position >> PAGE_BITS] as (K | V)[];
  }
}
