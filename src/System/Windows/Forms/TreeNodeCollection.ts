export { TreeNodeCollection } from "./TreeNode.js";
