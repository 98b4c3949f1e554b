// A child process that says its version of Node, and then times one draw of each scene it is sent.
import { zipCodeCentres } from "../examples/zip-code-data";
import { ours } from "./contenders";
import type { Contender } from "./measure";
import { FRAME, sceneNamed } from "./scenes";

let current: { name: string; contender: Contender } | undefined;

process.on("message", (name: string) => {
  if (current?.name !== name) {
    const scene = sceneNamed(name, () => zipCodeCentres(FRAME.width, FRAME.height));
    current = { name, contender: ours("wasm", scene) };
  }
  current.contender.clear();
  const start = performance.now();
  current.contender.draw();
  process.send?.(performance.now() - start);
});
process.send?.(process.version);
