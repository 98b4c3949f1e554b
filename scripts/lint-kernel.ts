// Runs Biome on assembly/, with any flags that are given. Biome cannot parse a decorator on a
// function, so it gets a copy in which each such line is a comment.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

const flags = process.argv.slice(2);
const cwd = mkdtempSync(join(tmpdir(), "lint-kernel-"));

function copySources(from: string, to: string, line: RegExp, replacement: string): void {
  for (const file of readdirSync(from, { recursive: true, encoding: "utf8" })) {
    if (!file.endsWith(".ts")) continue;
    mkdirSync(dirname(join(to, file)), { recursive: true });
    writeFileSync(
      join(to, file),
      readFileSync(join(from, file), "utf8").replace(line, replacement),
    );
  }
}

const { formatter, linter, overrides } = JSON.parse(readFileSync("biome.json", "utf8"));
writeFileSync(join(cwd, "biome.json"), JSON.stringify({ formatter, linter, overrides }));
copySources("assembly", join(cwd, "assembly"), /^@inline$/gm, "// @inline");
const command = ["biome check --error-on-warnings", ...flags, "assembly"].join(" ");
const { status } = spawnSync(command, { cwd, shell: true, stdio: "inherit" });
if (flags.includes("--write"))
  copySources(join(cwd, "assembly"), "assembly", /^\/\/ @inline$/gm, "@inline");
rmSync(cwd, { recursive: true });
process.exitCode = status ?? 1;
