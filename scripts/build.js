// npm run build. With --quick the wasm is barely optimised; with --page it is not rebuilt.
import { buildAll } from "./lib/build.js";
import { main } from "./lib/shell.js";

const has = (/** @type {string} */ flag) => process.argv.includes(flag);

await main(() => buildAll(has("--page") ? undefined : has("--quick") ? "quick" : "release"));
