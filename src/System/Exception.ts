export { Exception, asException, defaultMessage } from "./internal/exceptions/base.js";
