/** A function that returns a value. `Func<int, string, bool>` is `Func<[number, string], boolean>`. */
export type Func<Parameters extends unknown[], Result> = (...args: Parameters) => Result;
