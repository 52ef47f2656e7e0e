import type { Comparison } from "../../../Comparison.js";
import { grownCapacity } from "./list-store.js";

/** Four children to a node. That decides the order in which equal priorities come out, which matches .NET's. */
const ARITY = 4;

const parentOf = (index: number): number => Math.floor((index - 1) / ARITY);

/** A min-heap. Each change first finds its path and only then moves entries, so a comparer that fails loses none. */
export class Heap<Element, Priority> {
  version = 0;
  readonly elements: Element[] = [];
  readonly priorities: Priority[] = [];

  constructor(
    readonly compare: Comparison<Priority>,
    public capacity: number,
  ) {}

  get count(): number {
    return this.elements.length;
  }

  add(element: Element, priority: Priority): void {
    const target = this.#placeAbove(this.count, priority);
    this.append(element, priority);
    this.#rise(this.count - 1, target);
  }

  /** Adds an entry out of order. `restore` must follow. */
  append(element: Element, priority: Priority): void {
    if (this.count === this.capacity) this.reserve(this.count + 1);
    this.elements.push(element);
    this.priorities.push(priority);
    this.version++;
  }

  restore(): void {
    for (let index = parentOf(this.count - 1); index >= 0; index--)
      this.#sink(index, this.#placeBelow(index, this.priorities[index] as Priority, this.count));
  }

  reserve(needed: number): void {
    this.capacity = grownCapacity(this.capacity, Math.max(needed, this.capacity + 4));
  }

  replaceFirst(element: Element, priority: Priority): void {
    const target = this.#placeBelow(0, priority, this.count);
    this.elements[0] = element;
    this.priorities[0] = priority;
    this.#sink(0, target);
    this.version++;
  }

  /** The last entry takes the place of the removed one, and moves up or down from there. */
  removeAt(index: number): void {
    const last = this.count - 1;
    const priority = this.priorities[last] as Priority;
    let target = index === last ? index : this.#placeAbove(index, priority);
    if (target === index) target = this.#placeBelow(index, priority, last);
    this.#swap(index, last);
    this.elements.pop();
    this.priorities.pop();
    if (target < index) this.#rise(index, target);
    else this.#sink(index, target);
    this.version++;
  }

  clear(): void {
    this.elements.length = this.priorities.length = 0;
    this.version++;
  }

  #placeAbove(index: number, priority: Priority): number {
    while (index > 0 && this.compare(priority, this.priorities[parentOf(index)] as Priority) < 0)
      index = parentOf(index);
    return index;
  }

  #placeBelow(index: number, priority: Priority, count: number): number {
    const { priorities } = this;
    for (let first = ARITY * index + 1; first < count; first = ARITY * index + 1) {
      let least = first;
      for (let child = first + 1; child < Math.min(first + ARITY, count); child++)
        if (this.compare(priorities[child] as Priority, priorities[least] as Priority) < 0) least = child;
      if (this.compare(priority, priorities[least] as Priority) <= 0) break;
      index = least;
    }
    return index;
  }

  #rise(index: number, target: number): void {
    for (; index > target; index = parentOf(index)) this.#swap(index, parentOf(index));
  }

  /** Swapping the top of the path with each place on it, from the bottom up, shifts the others up by one. */
  #sink(index: number, target: number): void {
    for (; target > index; target = parentOf(target)) this.#swap(index, target);
  }

  #swap(i: number, j: number): void {
    const { elements, priorities } = this;
    const element = elements[i] as Element;
    const priority = priorities[i] as Priority;
    elements[i] = elements[j] as Element;
    priorities[i] = priorities[j] as Priority;
    elements[j] = element;
    priorities[j] = priority;
  }
}
