import { Queue } from "tscorlib/System/Collections/Generic";

const queue = new Queue([1, 2]);
queue.Enqueue(3);
console.log(`${queue.Dequeue()} ${queue.Count}`);
