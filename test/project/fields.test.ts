// V8 can store an object with more than 12 fields as a hash table if it adds them by key, as it does # fields.
// It does so only after several such objects were collected, so no other test would show it.
import { readdirSync, readFileSync } from "node:fs";
import ts from "typescript";
import { expect, test } from "vitest";

function crowdedClassesIn(text) {
  const classes = ts
    .createSourceFile("", text, ts.ScriptTarget.Latest)
    .statements.filter(ts.isClassDeclaration);
  return classes
    .filter(({ members }) => {
      const fields = members.filter(ts.isPropertyDeclaration);
      return fields.length > 12 && fields.some(({ name }) => ts.isPrivateIdentifier(name));
    })
    .map(({ name }) => name.text);
}

test("no class of the encoder has both # fields and more than 12 fields", () => {
  const crowded = `class Crowded { #a; ${[..."bcdefghijklm"].join(";")} }`;
  const files = readdirSync("src/encode", { recursive: true }).filter((file) =>
    file.endsWith(".ts"),
  );
  const texts = [crowded, ...files.map((file) => readFileSync(`src/encode/${file}`, "utf8"))];
  expect(texts.flatMap(crowdedClassesIn)).toEqual(["Crowded"]);
});
