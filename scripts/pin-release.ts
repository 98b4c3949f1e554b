// npm run pin: writes the digests of the last release's hard bytes, from a build of that release.
import { writeFileSync } from "node:fs";
import { importBuildOf, LAST_RELEASE } from "../bench/earlier-build";
import { digestsOf } from "../test/release/groups";

const digests = digestsOf(await importBuildOf(LAST_RELEASE), { backend: "wasm", isBatch: true });
const pinned = { commit: LAST_RELEASE, digests };
writeFileSync("test/release/digests.json", `${JSON.stringify(pinned, null, 2)}\n`);
