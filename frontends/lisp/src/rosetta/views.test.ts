import { expect, test } from "vitest";
import { runScript } from "../testing/scripts.ts";

test("views and renders are recorded, and print nothing", async () => {
  const { run, output } = await runScript(`(render-dir "C:\\\\Plans") (render-view "before") (zoom-extents)
    (view (xyz 1 2 3) (z 1) 35) (render-size 640 480) (render-view "after")`);
  const camera = { position: [1, 2, 3], target: [0, 0, 1], lens: 35 };
  expect([output, run.camera]).toEqual(["", camera]);
  expect(run.renders).toMatchObject([
    { name: "before", size: [1024, 768], camera: undefined },
    { name: "after", size: [640, 480], camera },
  ]);
});
