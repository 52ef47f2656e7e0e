const COUNT = 1_000_000;

/** A ring that doubles, and checks nothing. */
class Ring {
  items = new Array(16);
  head = 0;
  count = 0;

  add(item) {
    if (this.count === this.items.length) {
      const items = new Array(this.count * 2);
      for (let i = 0; i < this.count; i++) items[i] = this.items[(this.head + i) & (this.count - 1)];
      this.items = items;
      this.head = 0;
    }
    this.items[(this.head + this.count++) & (this.items.length - 1)] = item;
  }

  take() {
    const item = this.items[this.head];
    this.head = (this.head + 1) & (this.items.length - 1);
    this.count--;
    return item;
  }
}

/** Takes one item for every three that it adds, so that the queue grows while it wraps, and then takes the rest. */
function passThrough(make, add, take) {
  return () => {
    const queue = make();
    let sum = 0;
    for (let i = 0; i < COUNT; i++) {
      add(queue, i);
      if (i % 3 === 2) sum = (sum + take(queue)) | 0;
    }
    for (let taken = Math.floor(COUNT / 3); taken < COUNT; taken++) sum = (sum + take(queue)) | 0;
    return sum;
  };
}

export default {
  target: 1.1,
  operations: COUNT,
  contenders: {
    baseline: () =>
      passThrough(
        () => new Ring(),
        (ring, item) => ring.add(item),
        (ring) => ring.take(),
      ),
    async tscorlib() {
      const { Queue } = await import("tscorlib/System/Collections");
      return passThrough(
        () => new Queue(),
        (queue, item) => queue.Enqueue(item),
        (queue) => queue.Dequeue(),
      );
    },
    async denque() {
      const { default: Denque } = await import("denque");
      return passThrough(
        () => new Denque(),
        (queue, item) => queue.push(item),
        (queue) => queue.shift(),
      );
    },
  },
  dotnet: `() => (Func<object>)(() => {
    var queue = new Queue<int>();
    var sum = 0;
    for (int i = 0; i < ${COUNT}; i++) { queue.Enqueue(i); if (i % 3 == 2) sum += queue.Dequeue(); }
    while (queue.Count > 0) sum += queue.Dequeue();
    return sum;
  })`,
};
