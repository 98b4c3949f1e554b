// Times whole programs, each run in a process of its own.
import { type ExecFileSyncOptions, execFileSync } from "node:child_process";
import { median, type Times } from "./measure";

interface Trial {
  rounds: number;
  /** Code that runs before the clock starts, and after it stops. */
  before?: string;
  after: string;
  options: ExecFileSyncOptions;
}

/** The median milliseconds of each program. They take turns. */
export function timeInNewProcesses(
  programs: Record<string, string>,
  { rounds, before = "", after, options }: Trial,
): Times {
  const timeOnce = (program: string): number => {
    const timed = `${before}
      const start = performance.now(); ${program}
      const ms = performance.now() - start; ${after}
      process.stdout.write(String(ms));`;
    return Number(execFileSync(process.execPath, ["--input-type=module", "-e", timed], options));
  };
  const samples = Array.from({ length: rounds }, () => Object.values(programs).map(timeOnce));
  return Object.fromEntries(
    Object.keys(programs).map((name, index) => [name, median(samples.map((ms) => ms[index]))]),
  );
}

/** Calls a module's `measureHere` in a process of its own, which starts with a fresh heap. */
export function measureInNewProcess<Result>(moduleUrl: string, ...args: unknown[]): Result {
  const program = `const { measureHere } = await import(${JSON.stringify(moduleUrl)});
    process.stdout.write(JSON.stringify(await measureHere(...${JSON.stringify(args)})));`;
  const flags = ["--expose-gc", ...process.execArgv, "--input-type=module", "-e", program];
  return JSON.parse(execFileSync(process.execPath, flags, { encoding: "utf8" }));
}
