import { afterAll, beforeAll } from "vitest";
import { launchChromium, openModule, serve } from "./chromium";

/** Serves a folder and runs Chromium for the tests of a file. */
export function useChromium(root = ".", options = {}) {
  let server;
  const chromium = {
    browser: undefined,
    url: undefined,
    /** Calls a module's export in a new page. */
    async call(file, name, argument, query) {
      const page = await openModule(chromium.browser, chromium.url, file, query);
      return page.call(name, argument).finally(page.close);
    },
  };
  beforeAll(async () => {
    [server, chromium.browser] = await Promise.all([serve(root), launchChromium(options)]);
    chromium.url = server.url;
  });
  afterAll(async () => {
    await chromium.browser.close();
    server.close();
  });
  return chromium;
}
