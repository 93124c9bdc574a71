// npm run dev: serves the source, and reloads when www/ or the crate changes.
import { installPackages } from "./lib/packages.js";
import { inRoot, main } from "./lib/shell.js";
import { buildWasm } from "./lib/wasm.js";

/** An editor saves several files at once. */
const SETTLE_MILLISECONDS = 200;

function rebuild() {
  try {
    buildWasm("quick");
  } catch {
    console.error("The crate does not compile; the page keeps the last engine that did.");
  }
}

await main(async () => {
  installPackages();
  buildWasm("quick");
  const { createServer } = await import("vite");
  const { pageConfig } = await import("./lib/bundle/page.js");
  const server = await createServer({
    ...(await pageConfig()),
    logLevel: "info",
    optimizeDeps: { entries: ["index.html"] },
    server: { watch: { ignored: ["**/target/**", "**/dist/**"] } },
  });
  /** @type {NodeJS.Timeout | undefined} */
  let settling;
  server.watcher.on("change", (file) => {
    if (!file.startsWith(inRoot("crate"))) return;
    clearTimeout(settling);
    settling = setTimeout(rebuild, SETTLE_MILLISECONDS);
  });
  await server.listen();
  server.printUrls();
});
