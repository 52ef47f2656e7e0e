export { InvalidOperationException } from "./internal/exceptions/base.js";
