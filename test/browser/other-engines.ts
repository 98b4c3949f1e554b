// Runs calls of a module in Firefox or WebKit. Neither needs a driver: the page posts its results.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { serve } from "./chromium";
import preferences from "./firefox-preferences.json";

function findMiniBrowser(): string {
  const found = readdirSync("/usr/lib")
    .map((folder) => join("/usr/lib", folder, "webkit2gtk-4.1/MiniBrowser"))
    .find(existsSync);
  if (!found) throw new Error("WebKit's MiniBrowser is not installed: set MINIBROWSER to its path");
  return found;
}

/** Each prepares an empty home folder, and gives the command that opens a page, and its variables. */
const ENGINES: Record<string, (home: string) => [string[], Record<string, string>]> = {
  Firefox(home) {
    // The preferences keep Firefox from calling any server of its own.
    const lines = Object.entries(preferences).map(
      (entry) => `user_pref(${JSON.stringify(entry).slice(1, -1)});\n`,
    );
    writeFileSync(join(home, "user.js"), lines.join(""));
    const firefox = process.env.FIREFOX ?? "firefox-esr";
    return [
      [firefox, "--headless", "--no-remote", "--profile", home],
      { MOZ_REMOTE_SETTINGS_DEVTOOLS: "1" },
    ];
  },
  WebKit: () => [
    ["xvfb-run", "-a", process.env.MINIBROWSER ?? findMiniBrowser()],
    { JSC_useSharedArrayBuffer: "1" },
  ],
};

/** `calls` has a function's name and its argument under each label. So do the results. */
export async function callIn<Result>(
  engine: string,
  calls: Record<string, [string, unknown]>,
  timeout: number,
  module = "test/browser/in-page.ts",
): Promise<Record<string, Result>> {
  const home = mkdtempSync(join(tmpdir(), "browser-"));
  const [[command, ...args], variables] = ENGINES[engine](home);
  const posts = new EventTarget();
  const server = await serve(".", (detail) =>
    posts.dispatchEvent(new CustomEvent("post", { detail })),
  );
  const url = `${server.url}/test/browser/report.html?isolated&module=${module}#${encodeURIComponent(JSON.stringify(calls))}`;
  // The browser gets a process group, so that all of its processes can be ended together.
  const browser = spawn(command, [...args, url], {
    detached: true,
    stdio: "ignore",
    env: { ...process.env, ...variables, HOME: home, TMPDIR: home },
  });
  const exit = once(browser, "exit");
  try {
    const [post] = await Promise.race([
      once(posts, "post", { signal: AbortSignal.timeout(timeout) }),
      exit.then(([code]) => Promise.reject(new Error(`${engine} ended with code ${code}`))),
    ]);
    const { error, ...results } = JSON.parse(post.detail);
    if (error) throw new Error(`in ${engine}: ${error}`);
    return results;
  } finally {
    if (browser.pid && browser.exitCode === null) process.kill(-browser.pid, "SIGTERM");
    await exit.catch(() => {});
    server.close();
    rmSync(home, { recursive: true, force: true, maxRetries: 10 });
  }
}
