import type { IDisposable } from "../../IDisposable.js";
import type { IEnumerator as ClassicEnumerator } from "../IEnumerator.js";

/** A cursor over a sequence, which is disposed when it is left early. */
export interface IEnumerator<T> extends ClassicEnumerator<T>, IDisposable, Disposable {}
