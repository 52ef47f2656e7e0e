export default {
  target: 1.25,
  operations: 1,
  programs: { baseline: "programs/start-baseline.js", tscorlib: "programs/start-tscorlib.js" },
};
