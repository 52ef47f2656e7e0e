export { ToolStripItemCollection } from "./ToolStripDropDownItem.js";
