import base from "../../vitest.config.js";

export default {
  test: { ...base.test, include: ["test/browser/*.test.ts"], exclude: [], expect: { poll: { timeout: 30_000 } } },
};
