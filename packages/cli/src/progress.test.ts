import { afterEach, expect, test, vi } from "vitest";
import { ProgressLine } from "./progress.ts";

const ERASE = "\r\x1b[K";

/** A progress line on a clock that the test turns, with all that it has written. */
function progressOn(isTTY: boolean) {
  const screen = { isTTY, columns: 80, text: "", write: (text: string) => (screen.text += text) };
  vi.useFakeTimers();
  vi.stubEnv("TERM", "xterm");
  vi.spyOn(process, "stderr", "get").mockReturnValue(screen as never);
  return { screen, progress: new ProgressLine() };
}

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

test("it appears after a second, and is wiped before other text", () => {
  const { screen, progress } = progressOn(true);
  progress.stage = "planning";
  vi.advanceTimersByTime(900);
  expect(screen.text).toBe("");
  vi.advanceTimersByTime(100);
  progress.print(process.stderr, "hello\n");
  expect(screen.text).toBe(`${ERASE}1.0 s  planning…${ERASE}hello\n`);
});

test("it leaves a half-printed line alone", () => {
  const { screen, progress } = progressOn(true);
  progress.print(process.stderr, "working");
  vi.advanceTimersByTime(5000);
  progress.end();
  expect(screen.text).toBe("working");
});

test("it stays out of pipes and files", () => {
  const { screen, progress } = progressOn(false);
  vi.advanceTimersByTime(5000);
  progress.end();
  expect(screen.text).toBe("");
});
