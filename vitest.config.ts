import { defineConfig } from "vitest/config";

// Starting OpenCascade takes seconds on a busy machine; no test asserts a time.
const patience = { testTimeout: 120_000, hookTimeout: 300_000 };
const outside = "**/*.outside.test.ts";
const exclude = ["**/node_modules/**", "dist/**"];

export default defineConfig({
  test: {
    projects: [
      { test: { name: "inside", include: ["**/*.test.ts"], exclude: [...exclude, outside], ...patience } },
      { test: { name: "outside", include: [outside], exclude, ...patience } },
    ],
  },
});
