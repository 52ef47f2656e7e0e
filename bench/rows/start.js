const tscorlib = "programs/start-tscorlib.js";

export default {
  target: 1.25,
  operations: 1,
  programs: { baseline: "programs/start-baseline.js", tscorlib, "with no cache": tscorlib },
  variables: { "with no cache": { NODE_DISABLE_COMPILE_CACHE: "1" } },
};
