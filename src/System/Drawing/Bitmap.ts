export { Bitmap } from "./Image.js";
