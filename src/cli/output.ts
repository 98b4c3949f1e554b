import * as fs from "node:fs";
import { dirname, extname, join } from "node:path";
import type { Format, Surface } from "../core/types";
import type { PngOptions } from "../png/image";
import { encodePng } from "../png/node";
import { fileError, tell } from "./errors";

const statOf = (path: string): fs.Stats | undefined => fs.statSync(path, { throwIfNoEntry: false });
const isSameFile = (a: fs.Stats | undefined, b: fs.Stats | undefined): boolean =>
  Boolean(a && b && a.dev === b.dev && a.ino === b.ino);

/** Fails now, rather than after a long input has been read. */
export function checkOutput(path: string, input: string): void {
  if (path === "-") return;
  try {
    const existing = statOf(path);
    if (existing?.isDirectory()) throw new Error("it is a folder");
    if (existing?.isFile() && isSameFile(existing, input === "-" ? fs.fstatSync(0) : statOf(input)))
      throw new Error("it is the input");
    fs.accessSync(existing ? path : dirname(path), fs.constants.W_OK);
  } catch (error) {
    throw fileError("write", path, error);
  }
}

/** An existing file is replaced whole or not at all, if its folder can take a draft. */
export function writePng(path: string, surface: Surface<Format>, options?: PngOptions): void {
  const png = encodePng(surface, options);
  try {
    const existing = path === "-" ? undefined : statOf(path);
    // Opening /dev/stdout anew would empty a file that the shell is appending to.
    if (path === "-" || (existing && isSameFile(existing, fs.fstatSync(1))))
      process.stdout.write(png);
    else if (!canReplace(path, existing)) fs.writeFileSync(path, png);
    else replaceFile(existing ? fs.realpathSync(path) : path, png, existing?.mode);
  } catch (error) {
    throw fileError("write", path, error);
  }
  if (!/^(\.png)?$/i.test(extname(path)))
    tell(`${path} is a PNG file, in spite of its name. No other format is written.`);
}

/** Renaming over a device, a pipe or a dangling link would remove it. */
function canReplace(path: string, existing: fs.Stats | undefined): boolean {
  if (!existing) return !fs.lstatSync(path, { throwIfNoEntry: false });
  try {
    fs.accessSync(dirname(fs.realpathSync(path)), fs.constants.W_OK);
    return existing.isFile();
  } catch {
    return false;
  }
}

function replaceFile(path: string, bytes: Uint8Array, mode: number | undefined): void {
  const draft = join(dirname(path), `.midpoint-ellipse-${process.pid}.tmp`);
  try {
    fs.writeFileSync(draft, bytes, { mode });
    // The umask may have cleared some bits of the mode.
    if (mode !== undefined) fs.chmodSync(draft, mode);
    fs.renameSync(draft, path);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}
