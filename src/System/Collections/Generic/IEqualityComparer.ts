import type { IEqualityComparer as ClassicEqualityComparer } from "../IEqualityComparer.js";

/** A rule for which keys count as the same. It is the classic interface, whose type parameter is optional. */
export type IEqualityComparer<T> = ClassicEqualityComparer<T>;
