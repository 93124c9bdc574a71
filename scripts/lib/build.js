// From a fresh clone to dist/.
import { installPackages } from "./packages.js";
import { buildWasm } from "./wasm.js";

/** @param {"release" | "quick" | undefined} profile how to compile the crate, if at all */
export async function buildAll(profile) {
  installPackages();
  if (profile) buildWasm(profile);
  // Imported late: it needs the packages that were only just installed.
  const { bundleEngine, bundlePage } = await import("./bundle.js");
  await bundlePage();
  await bundleEngine();
}
