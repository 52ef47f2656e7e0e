export { ArgumentNullException } from "./ArgumentException.js";
