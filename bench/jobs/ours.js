// What tscorlib's threads run in the rows `thread-start`, `pool` and `parallel`.
import { Int32 } from "tscorlib/System";
import { Interlocked } from "tscorlib/System/Threading";
import { shared, threadable } from "tscorlib/language";
import { step } from "./step.js";

export const total = shared(Int32, 0);

export const count = threadable(() => Interlocked.Increment(total));
export const signal = threadable((countdown) => countdown.Signal());
export const addStep = threadable((index) => Interlocked.Add(total, step(index)));
