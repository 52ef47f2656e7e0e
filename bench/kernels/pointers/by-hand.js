// kernels.cpp as a careful engineer would port it: typed arrays and indexes.
const SIZE = 100_000;
const SPACE = 32;

const numbers = new Int32Array(SIZE);
const [text, copy] = [new Int8Array(SIZE + 1), new Int8Array(SIZE + 1)];
const [line, word] = [new Int8Array(64), new Int8Array(16)];

function scramble() {
  for (let i = 0, state = 1; i < SIZE; i++) numbers[i] = (state = (Math.imul(state, 69069) + 1) | 0) >>> 16;
}

function quicksort(items, first, last) {
  if (last - first < 2) return;
  const pivot = items[first + ((last - first) >> 1)];
  let [low, high] = [first, last - 1];
  while (low <= high) {
    while (items[low] < pivot) low++;
    while (items[high] > pivot) high--;
    if (low > high) break;
    const held = items[low];
    items[low++] = items[high];
    items[high--] = held;
  }
  quicksort(items, first, high + 1);
  quicksort(items, low, last);
}

function hash(items, start, count) {
  let result = 0;
  for (let i = start; i < start + count; i++) result = (Math.imul(result, 31) + items[i]) | 0;
  return result;
}

export function walk() {
  scramble();
  return hash(numbers, 0, SIZE) ^ hash(numbers, 1, SIZE - 1);
}

export function sort() {
  scramble();
  quicksort(numbers, 0, SIZE);
  return numbers[SIZE / 2];
}

export function tidy() {
  for (let i = 0; i < SIZE; i++) text[i] = i % 7 === 6 || i % 11 === 10 ? SPACE : 97 + (i % 26);
  let to = 0;
  for (let from = 0, fresh = true; text[from] !== 0; from++) {
    const code = text[from];
    if (fresh && code === SPACE) continue;
    copy[to++] = fresh && code >= 97 && code <= 122 ? code - 32 : code;
    fresh = code === SPACE;
  }
  copy[to] = 0;
  return to + copy[7];
}

function lengthOf(buffer) {
  let length = 0;
  while (buffer[length] !== 0) length++;
  return length;
}

function copyTo(target, at, source) {
  for (let i = 0; (target[at + i] = source[i]) !== 0; i++);
}

function compare(a, b) {
  let i = 0;
  while (a[i] === b[i] && a[i] !== 0) i++;
  return a[i] - b[i];
}

export function strings() {
  let total = 0;
  for (let i = 0; i < 20_000; i++) {
    for (let j = 0; j < 7; j++) word[j] = "station".charCodeAt(j);
    word[7] = 0;
    word[i % 7] = 65;
    copyTo(line, 0, word);
    copyTo(line, lengthOf(line), word);
    total += lengthOf(line) + Number(compare(line, word) > 0);
  }
  return total;
}

export function links() {
  const start = { value: 0, next: null };
  for (let i = 0, tail = start; i < SIZE; i++) tail = tail.next = { value: i, next: null };
  let sum = 0;
  for (let node = start.next; node; node = node.next) sum ^= node.value * 3;
  return sum;
}
