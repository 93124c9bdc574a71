// Bundles www/ into dist/index.html, and with the room into dist/room/index.html.
import { readFileSync } from "node:fs";
import { build } from "vite";
import { inRoot } from "../shell.js";
import { asText } from "./as-text.js";
import { bindingsFactory } from "./bindings-factory.js";
import { subsetFonts, withoutTemmlFont } from "./fonts.js";
import { BUNDLED_LIST, writeNotices } from "./notices.js";
import { oneFile } from "./one-file.js";
import { OLDEST_BROWSERS, SHARED } from "./settings.js";

/** What comes first in the file: the opening view, and then the formulas of all the others. */
const ORDER = {
  first: /www\/(shell\/App|views\/ferrers\/index|room\/addition)\./,
  second: /node_modules\/temml\//,
  last: /packed-workbook/,
};

function wasmBlock() {
  const packed = readFileSync(inRoot("www/generated/packed-wasm.base64"), "utf8");
  return `<script id="packed-wasm" type="application/octet-stream">${packed}</script>\n`;
}

/** For the development server. @type {import("vite").Plugin} */
const embedWasm = {
  name: "embed-wasm",
  transformIndexHtml: (html) => html.replace("</body>", `${wasmBlock()}$&`),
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
