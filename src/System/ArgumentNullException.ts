export { ArgumentNullException } from "./internal/exceptions/base.js";
