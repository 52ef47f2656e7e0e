/** A function that returns nothing. `Action<int, string>` is `Action<[number, string]>`. */
export type Action<Parameters extends unknown[] = []> = (...args: Parameters) => void;
