// Compiles the kernel and the worker's script, and writes them as strings that src/ imports.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";
import { buildSync } from "esbuild";

function embed(file, name, text) {
  writeFileSync(
    `src/generated/${file}.ts`,
    `export const ${name}: string = ${JSON.stringify(text)};\n`,
  );
}

async function compile(target, binary) {
  const { error } = await asc.main(["--target", target], { stderr: process.stderr });
  if (error) process.exit(1);
  return readFileSync(binary).toString("base64");
}

mkdirSync("src/generated", { recursive: true });
embed("kernel", "kernelBase64", await compile("release", "build/kernel.wasm"));
embed("kernel-shared", "sharedKernelBase64", await compile("shared", "build/kernel-shared.wasm"));

const worker = buildSync({
  entryPoints: ["src/parallel/worker.ts"],
  bundle: true,
  minify: true,
  globalName: "painter",
  write: false,
});
embed("worker", "workerSource", worker.outputFiles[0].text);
