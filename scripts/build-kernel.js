// Compiles the kernel, and writes it as modules that src/ imports.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";

async function embed(target, binary, file, name) {
  const { error } = await asc.main(["--target", target], { stderr: process.stderr });
  if (error) process.exit(1);
  const base64 = readFileSync(`build/${binary}`).toString("base64");
  writeFileSync(`src/generated/${file}`, `export const ${name}: string = "${base64}";\n`);
}

mkdirSync("src/generated", { recursive: true });
await embed("release", "kernel.wasm", "kernel.ts", "kernelBase64");
await embed("shared", "kernel-shared.wasm", "kernel-shared.ts", "sharedKernelBase64");
