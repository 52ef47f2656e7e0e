export { ArgumentException } from "./internal/exceptions/base.js";
