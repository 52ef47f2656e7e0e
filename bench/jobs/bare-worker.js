// The thread of the baseline in the row `thread-start`.
import { workerData } from "node:worker_threads";

Atomics.add(workerData, 0, 1);
