/** Turns one item into another. */
export type Converter<Input, Output> = (input: Input) => Output;
