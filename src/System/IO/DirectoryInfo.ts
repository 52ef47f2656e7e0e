export { DirectoryInfo } from "./FileInfo.js";
