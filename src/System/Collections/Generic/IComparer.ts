import type { IComparer as ClassicComparer } from "../IComparer.js";

/** An order for values. It is the classic interface, whose type parameter is optional. */
export type IComparer<T> = ClassicComparer<T>;
