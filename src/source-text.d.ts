/** A module and its imports, bundled by the build into the text of one CommonJS script. */
declare module "*?source" {
  const text: string;
  export default text;
}
