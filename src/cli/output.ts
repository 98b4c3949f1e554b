import {
  accessSync,
  constants,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { encodePng } from "../png/node";
import type { Surface } from "../surface/types";
import { fileError } from "./errors";

/** Fails now, rather than after a long input has been read. */
export function checkOutput(path: string, input: string): void {
  if (path === "-") return;
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing?.isDirectory()) throw new Error("it is a folder");
    const source = input === "-" ? undefined : statSync(input, { throwIfNoEntry: false });
    if (existing?.isFile() && source && realpathSync(path) === realpathSync(input))
      throw new Error("it is the input");
    accessSync(existing ? path : dirname(path), constants.W_OK);
  } catch (error) {
    throw fileError("write", path, error);
  }
}

/** An existing file is replaced whole or not at all. */
export function writePng(path: string, surface: Surface): void {
  const png = encodePng(surface);
  if (path === "-") {
    process.stdout.write(png);
    return;
  }
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    // Renaming over a device or a pipe would remove it.
    if (existing && !existing.isFile()) writeFileSync(path, png);
    else replaceFile(existing ? realpathSync(path) : path, png, existing?.mode);
  } catch (error) {
    throw fileError("write", path, error);
  }
}

function replaceFile(path: string, bytes: Uint8Array, mode: number | undefined): void {
  const draft = `${path}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, bytes, { mode });
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}
