import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { deflateSync } from "node:zlib";
import { expect, test } from "vitest";
import * as stele from "../../dist/index.js";
import { Project, ROOT, Running } from "../testing/project.ts";

const arimo = (style: string): Buffer =>
  readFileSync(createRequire(import.meta.url).resolve(`@expo-google-fonts/arimo/${style}/Arimo_${style}.ttf`));
const [REGULAR, BOLD] = [arimo("400Regular"), arimo("700Bold")];
/** The area of an I that is 1409 high, from the width of its stem as fontTools reads it. */
const [REGULAR_I, BOLD_I] = [191 * 1409, 295 * 1409];

const lettered = (font: string) =>
  `import { text } from "stele-cad";\nexport default text("I", 1409, { font: "${font}" });\n`;

/** The same tables in a WOFF file. */
function packed(ttf: Buffer): Buffer {
  const count = ttf.readUInt16BE(4);
  const header = Buffer.alloc(44 + 20 * count);
  let end = header.length;
  const tables = Array.from({ length: count }, (_, i) => {
    const [tag, sum, offset, length] = [0, 4, 8, 12].map((field) => ttf.readUInt32BE(12 + 16 * i + field));
    const plain = ttf.subarray(offset, offset + length);
    const [table] = [plain, deflateSync(plain)].sort((a, b) => a.length - b.length);
    for (const [k, value] of [tag, end, table.length, length, sum].entries())
      header.writeUInt32BE(value, 44 + 20 * i + 4 * k);
    const padded = Buffer.concat([table], 4 * Math.ceil(table.length / 4));
    end += padded.length;
    return padded;
  });
  header.write("wOFF\0\x01\0\0", "latin1");
  header.writeUInt32BE(end, 8);
  header.writeUInt16BE(count, 12);
  return Buffer.concat([header, ...tables]);
}

test("a font is found from the file that calls text, and --watch follows it", async () => {
  const project = new Project({ "a.ts": 'export { default } from "./sign/b.ts";', "sign/b.ts": lettered("f.ttf") });
  const run = project.start("measure", "a.ts", "-b", "three", "--json", "--watch");
  await run.until("stderr", "Watching for changes");
  expect(run.stderr).toMatch(/b\.ts:2:\d+: text: cannot read the font f\.ttf: there is no such file/);
  for (const [i, font] of [REGULAR, BOLD].entries()) {
    project.write("sign/f.ttf", font);
    await run.until("stdout", '"area"', i + 1);
  }
  const areas = [...run.stdout.matchAll(/"area": ?([\d.]+)/g)].map(([, area]) => Math.round(Number(area)));
  expect([areas[0], areas.at(-1)]).toEqual([REGULAR_I, BOLD_I]);
});

test("the library reads a WOFF file, and reads it again when it changes", async () => {
  const project = new Project();
  for (const [font, area] of [
    [REGULAR, REGULAR_I],
    [BOLD, BOLD_I],
  ] as const) {
    project.write("f.woff", packed(font));
    const model = await stele.build(stele.text("I", 1409, { font: project.path("f.woff") }), { backend: "three" });
    expect(model.measure().area).toBeCloseTo(area, 1);
    model.dispose();
  }
});

test.each([
  ["an empty file", Buffer.alloc(0), /the file is empty/],
  ["a web page", Buffer.from("<!doctype html><title>Not found</title>"), /it is not a TrueType/],
  ["a file cut off in its header", REGULAR.subarray(0, 40), /the file is cut off after 40 bytes/],
  ["a file cut off in its last table", REGULAR.subarray(0, -100), /the file is cut off/],
  ["a WOFF file that is cut off", packed(REGULAR).subarray(0, 5000), /the file is cut off after 5,000 bytes/],
  [
    "a file whose tables are blank",
    Buffer.from(REGULAR).fill(0, 12 + 16 * REGULAR.readUInt16BE(4)),
    /the file is damaged/,
  ],
])("%s is refused by name", (_, bytes, cause) => {
  const font = new Project({ "f.ttf": bytes }).path("f.ttf");
  expect(() => stele.text("I", 1, { font })).toThrow(
    new RegExp(`^text: cannot read the font .*f\\.ttf: ${cause.source}`),
  );
});

test("no font code is loaded before the first text", async () => {
  const program = `import { createRequire } from "node:module";
    import { text } from "./dist/index.js";
    const isLoaded = () => Object.keys(createRequire(process.cwd() + "/").cache).some((file) => file.includes("fontkit"));
    console.log(isLoaded(), text("a", 1) && isLoaded());`;
  const { stdout } = await new Running(process.execPath, ["--input-type=module", "-e", program], ROOT).ended;
  expect(stdout).toBe("false true\n");
});
