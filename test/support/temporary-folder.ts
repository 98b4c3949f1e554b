import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, beforeAll } from "vitest";

/** Makes a new folder the current one for a file's tests, and returns it. */
export function useTemporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "ellipse-test-"));
  const project = resolve(".");
  beforeAll(() => process.chdir(folder));
  afterAll(() => {
    process.chdir(project);
    rmSync(folder, { recursive: true });
  });
  return folder;
}
