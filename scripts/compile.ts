// Runs the AssemblyScript compiler in a process of its own. Two can then run at once, and tsx does
// not have to read it, which takes longer than compiling.
import { execFile } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { promisify } from "node:util";
import { filesIn } from "./stamp";

const ASC = createRequire(import.meta.url).resolve("assemblyscript/bin/asc.js");

export interface Compiled {
  binary: Buffer;
  /** The module as WebAssembly text. */
  listing: string;
  /** TypeScript declarations of its exports. */
  declarations: string;
}

/** Compiles an entry in assembly/ for a target of asconfig.json, in the folder build/asc/`name`. */
export async function compile(entry: string, target: string, name: string): Promise<Compiled> {
  const cwd = resolve("build/asc", name);
  rmSync(cwd, { recursive: true, force: true });
  for (const file of [...filesIn("assembly"), "asconfig.json"]) {
    // Biome cannot parse a decorator on a function, so the kernel writes `@inline` in a comment.
    const source = readFileSync(file, "utf8").replaceAll("/* @inline */", "@inline");
    mkdirSync(dirname(join(cwd, file)), { recursive: true });
    writeFileSync(join(cwd, file), source);
  }
  const outputs = ["-o", "module.wasm", "--textFile", "module.wat", "--bindings", "raw"];
  const args = [ASC, entry, "--target", target, ...outputs];
  const env = { ...process.env, NODE_OPTIONS: "" };
  const { stderr } = await promisify(execFile)(process.execPath, args, { cwd, env });
  process.stderr.write(stderr);
  return {
    binary: readFileSync(join(cwd, "module.wasm")),
    listing: readFileSync(join(cwd, "module.wat"), "utf8"),
    declarations: readFileSync(join(cwd, "module.d.ts"), "utf8"),
  };
}
