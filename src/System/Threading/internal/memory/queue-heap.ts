import { workerSetup } from "./context.js";
import { newHeapMemory, SharedHeap } from "./heap.js";

let heap: SharedHeap | undefined;

/** The one heap that holds the items of every queue that workers share. */
export const queueHeap = (): SharedHeap => (heap ??= new SharedHeap(workerSetup()?.queueMemory ?? newHeapMemory()));

/** Steps that move the items of the modules' queues to that heap. They run before the first worker starts. */
export const beforeFirstWorker: (() => void)[] = [];
