// Bundles www/ into dist/.
import { readFileSync, writeFileSync } from "node:fs";
import { build } from "vite";
import { subsetFonts, withoutTemmlFont } from "./fonts.js";
import { BUNDLED_LIST, writeNotices } from "./notices.js";
import { oneFile } from "./one-file.js";
import { inRoot, root } from "./shell.js";
import { base85 } from "./wasm.js";

/** index.html turns older ones away, and the README names these. */
const OLDEST_BROWSERS = ["safari16.4", "ios16.4", "chrome111", "firefox121"];

/** @type {import("vite").InlineConfig} */
const SHARED = { root, configFile: false, publicDir: false, logLevel: "warn" };

/** What comes first in the file: the opening view, and then the formulas of all the others. */
const ORDER = {
  first: /www\/(shell\/App|views\/ferrers\/index|room\/addition)\./,
  second: /node_modules\/temml\//,
  last: /packed-workbook/,
};

function wasmBlock() {
  const packed = Buffer.from(
    readFileSync(inRoot("www/generated/packed-wasm.txt"), "utf8"),
    "base64",
  );
  return `<script id="packed-wasm" type="application/octet-stream">${base85(packed)}</script>\n`;
}

/** For the development server. @type {import("vite").Plugin} */
const embedWasm = {
  name: "embed-wasm",
  transformIndexHtml: (html) => html.replace("</body>", `${wasmBlock()}$&`),
};

/** The function that wasm-bindgen writes for each call. They differ in their names alone. */
const WRAPPER =
  /^function (\w+__\w+)\((.*)\) \{\s+const ret = wasm\.\1\(\2\);\s+if \(ret\[2\]\) \{\s+throw (\w+)\(ret\[1\]\);\s+\}\s+return \3\(ret\[0\]\);\s+\}/gm;

/**
 * One loop in place of those functions, as the page holds the bindings three times.
 * @param {string} source
 */
function withOneWrapper(source) {
  const found = [...source.matchAll(WRAPPER)];
  const names = found.map(([, name]) => name);
  const take = found[0]?.[3];
  const rest = source
    .replace(WRAPPER, "")
    .replace(/^\w+\.\w+ = (\w+);$/gm, (line, name) => (names.includes(name) ? "" : line));
  return `${rest}
  for (const name of ${JSON.stringify(names)}) {
    const [face, call] = name.split("__");
    ({ Engine, Internal })[face][call] = (...given) => {
      const [answer, error, failed] = wasm[name](...given);
      if (failed) throw ${take}(error);
      return ${take}(answer);
    };
  }`;
}

/**
 * `bindings?factory` is a function that makes a fresh copy of the bindings. A copy holds one wasm
 * instance, and a page without workers needs several.
 * @type {import("vite").Plugin}
 */
const bindingsFactory = {
  name: "bindings-factory",
  load(id) {
    if (!id.endsWith("bindings.js?factory")) return;
    const file = id.replace("?factory", "");
    this.addWatchFile(file);
    const source = readFileSync(file, "utf8");
    const imports = source.match(/^import .*/gm) ?? [];
    const body = withOneWrapper(source).replace(/^(import .*|export \{.*|export )/gm, "");
    return `${imports.join("\n")}
    export default function () {
      ${body}
      return { default: __wbg_init, Engine, Internal, onProgress };
    }`;
  },
};

/**
 * `module?as-text` is the text of a classic script, for a worker that another origin starts.
 * @type {import("vite").Plugin}
 */
const asText = {
  name: "as-text",
  async load(id) {
    if (!id.endsWith("?as-text")) return;
    const lib = {
      entry: id.replace("?as-text", ""),
      name: "script",
      formats: [/** @type {const} */ ("iife")],
    };
    const built = await build({
      ...SHARED,
      plugins: [bindingsFactory],
      define: { "import.meta": "{}" },
      build: { target: OLDEST_BROWSERS, write: false, lib },
    });
    const [{ output }] = /** @type {[import("vite").Rolldown.RolldownOutput]} */ (built);
    for (const file of output[0].moduleIds) this.addWatchFile(file.replace(/\?.*/, ""));
    return `export default ${JSON.stringify(output[0].code)};`;
  },
};

/** @returns {Promise<import("vite").InlineConfig>} */
export async function pageConfig() {
  await subsetFonts();
  // A page opened from disk can start a classic worker from a Blob, but not a module worker.
  const worker = { format: /** @type {const} */ ("iife"), plugins: () => [bindingsFactory] };
  return { ...SHARED, plugins: [bindingsFactory, asText, embedWasm], worker };
}

/** The same page with the room added, for the server of --class. @type {import("vite").Plugin} */
const addRoom = {
  name: "add-room",
  config: () => ({ build: { outDir: "dist/room", license: false } }),
  transformIndexHtml: {
    order: "pre",
    handler: (html) =>
      html
        .replace("/www/main.ts", "/www/room/main.ts")
        .replace("<title>", `<script>${readFileSync(inRoot("www/room/takeKey.js"))}</script>$&`),
  },
};

export async function bundlePage() {
  for (const added of [[], [addRoom]]) {
    await build({
      ...(await pageConfig()),
      plugins: [
        ...added,
        bindingsFactory,
        asText,
        withoutTemmlFont,
        oneFile({ data: wasmBlock, ...ORDER }),
      ],
      build: {
        target: OLDEST_BROWSERS,
        emptyOutDir: false,
        reportCompressedSize: false,
        license: { fileName: BUNDLED_LIST },
      },
    });
  }
  writeNotices();
}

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
