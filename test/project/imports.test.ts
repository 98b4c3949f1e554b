import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";

/** A folder may import from the layers before its own. Folders of one layer keep apart. */
const LAYERS = [
  ["generated"],
  ["core"],
  ["pixels"],
  ["input"],
  ["encode"],
  ["reference", "wasm"],
  ["surface"],
  ["geometry", "shade", "png", "parallel", "canvas"],
  ["cli", "index.ts"],
  ["workerd.ts"],
];

/** For each file under a root, the files there that it imports, for values or for types. */
function importsUnder(root) {
  const files = readdirSync(root, { recursive: true })
    .map((file) => file.replaceAll("\\", "/"))
    .filter((file) => file.endsWith(".ts"));
  const importsOf = (file) =>
    ts
      .preProcessFile(readFileSync(`${root}/${file}`, "utf8"))
      .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
      .map(({ fileName }) => `${posix.join(posix.dirname(file), fileName)}.ts`)
      .filter((imported) => files.includes(imported));
  return new Map(files.map((file) => [file, importsOf(file)]));
}

function upwardImports(graph) {
  const folderOf = (file) => file.split("/")[0];
  const layerOf = (file) => LAYERS.findIndex((folders) => folders.includes(folderOf(file)));
  const isAllowed = (from, to) =>
    folderOf(from) === folderOf(to) || (layerOf(to) >= 0 && layerOf(to) < layerOf(from));
  return [...graph].flatMap(([from, imports]) =>
    imports.filter((to) => !isAllowed(from, to)).map((to) => `${from} → ${to}`),
  );
}

function cyclesIn(graph) {
  const cycles = [];
  const done = new Set();
  function visit(file, trail) {
    if (trail.includes(file)) cycles.push([...trail.slice(trail.indexOf(file)), file].join(" → "));
    else if (!done.has(file)) for (const next of graph.get(file)) visit(next, [...trail, file]);
    done.add(file);
  }
  for (const file of graph.keys()) visit(file, []);
  return cycles;
}

test("no import in src/ runs upward", () => {
  const graph = importsUnder("src");
  expect(graph.get("index.ts")).toContain("surface/surface.ts");
  expect(upwardImports(graph)).toEqual([]);
});

test.each(["src", "assembly"])("%s/ has no cycle of imports", (root) => {
  expect(cyclesIn(importsUnder(root))).toEqual([]);
});

test("both checks find a fault", () => {
  const graph = new Map([
    ["core/a.ts", ["wasm/b.ts"]],
    ["wasm/b.ts", ["core/a.ts", "reference/c.ts"]],
    ["reference/c.ts", []],
  ]);
  expect(upwardImports(graph)).toEqual(["core/a.ts → wasm/b.ts", "wasm/b.ts → reference/c.ts"]);
  expect(cyclesIn(graph)).toEqual(["core/a.ts → wasm/b.ts → core/a.ts"]);
});
