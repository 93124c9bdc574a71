// Bundles the package's entry point and its types into dist/engine/.
import { readFileSync, writeFileSync } from "node:fs";
import { build } from "vite";
import { inRoot } from "../shell.js";
import { SHARED } from "./settings.js";

export async function bundleEngine() {
  await build({
    ...SHARED,
    build: {
      outDir: "dist/engine",
      minify: false,
      lib: { entry: "www/engine/index.ts", formats: ["es"], fileName: "index" },
    },
  });
  const read = (/** @type {string} */ path) => readFileSync(inRoot(path), "utf8");
  const entry = read("www/engine/package-types.d.ts").replace(/^\/\/.*\n/, "");
  writeFileSync(inRoot("dist/engine/index.d.ts"), entry.replaceAll("../generated/", "./"));
  // How the wasm is started is of no use to callers, and would need the DOM's types.
  const types = read("www/generated/bindings.d.ts").replace(
    /export type InitInput.*(?=type Option<)/s,
    "",
  );
  writeFileSync(inRoot("dist/engine/bindings.d.ts"), types);
}
