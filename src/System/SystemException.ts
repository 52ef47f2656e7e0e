export { SystemException } from "./internal/exceptions/base.js";
