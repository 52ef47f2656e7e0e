export default {
  target: 1.2,
  operations: 200_000,
  programs: {
    baseline: "programs/console-baseline.js",
    tscorlib: "programs/console-tscorlib.js",
    "console.log": "programs/console-log.js",
  },
};
