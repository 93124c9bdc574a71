// From a fresh clone to dist/.
import { installPackages } from "./packages.js";
import { buildWasm } from "./wasm.js";

/** @param {"release" | "quick" | undefined} profile how to compile the crate, if at all */
export async function buildAll(profile) {
  installPackages();
  if (profile) buildWasm(profile);
  // Imported late: they need the packages that were only just installed.
  const { bundlePage } = await import("./bundle/page.js");
  const { bundleEngine } = await import("./bundle/engine.js");
  await bundlePage();
  await bundleEngine();
}
