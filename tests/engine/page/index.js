// The page's words and lessons, in Node. They are TypeScript with Vite's globs, so Vite bundles them.
import { fileURLToPath } from "node:url";
import { build } from "vite";

const STAND_INS = {
  "www/engine/local.ts": `export * from "${new URL("engine.js", import.meta.url)}";`,
  "www/engine/EngineWorker.ts": "export class WorkerDied extends Error {}",
};

const standIns = {
  name: "stand-ins",
  load: (id) => Object.entries(STAND_INS).find(([file]) => id.endsWith(file))?.[1],
};

const [{ output }] = await build({
  root: fileURLToPath(new URL("../../..", import.meta.url)),
  configFile: false,
  logLevel: "warn",
  plugins: [standIns],
  build: {
    write: false,
    minify: false,
    lib: { entry: "tests/engine/page/entry.js", formats: ["es"] },
    rolldownOptions: { external: /^file:/ },
  },
});

const bundled = `${output[0].code}\n//# sourceURL=page`;

export const {
  changesToMerge,
  collect,
  isItem,
  language,
  lessons,
  mark,
  PAIRS,
  placesOf,
  starterCode,
  wordFiles,
} = await import(`data:text/javascript,${encodeURIComponent(bundled)}`);
