// Bundles www/ into dist/.
import { copyFileSync } from "node:fs";
import { build } from "vite";
import { inRoot, root } from "./shell.js";

export async function bundleEngine() {
  await build({
    root,
    configFile: false,
    logLevel: "warn",
    build: {
      outDir: "dist/engine",
      minify: false,
      lib: { entry: "www/engine/index.ts", formats: ["es"], fileName: "index" },
    },
  });
  copyFileSync(inRoot("www/engine/public.d.ts"), inRoot("dist/engine/index.d.ts"));
  copyFileSync(inRoot("www/generated/bindings.d.ts"), inRoot("dist/engine/bindings.d.ts"));
}
