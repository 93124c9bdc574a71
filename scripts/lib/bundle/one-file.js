// Joins Vite's chunks into one HTML file, in the order in which the page needs them.
//
// A browser reads a whole script before it runs any of it. So each `import()` gets a script of its
// own, and the opening view is drawn while the rest of the file is still unread. Inline modules
// cannot import one another, which is why the chunks are CommonJS.

/** @typedef {import("vite").Rolldown.OutputChunk} Chunk */

/** Runs in the page. A chunk's code runs when it is first asked for. */
const LOADER = `const chunks = (() => {
  const slots = {};
  const slot = (name) => {
    const made = (slots[name] ??= {});
    made.arrived ??= new Promise((resolve) => (made.arrive = resolve));
    return made;
  };
  const require = (name) => {
    const chunk = slots[name];
    if (!chunk.module) chunk.run(require, (chunk.module = { exports: {} }).exports, chunk.module);
    return chunk.module.exports;
  };
  return {
    require,
    define: (name, run) => Object.assign(slot(name), { run }).arrive(),
    arrived: (name) => slot(name).arrived,
  };
})();`;

/** @param {string} code */
const script = (code) =>
  `<script>"use strict";${code.replace(/<(\/script|!--)/gi, "\\x3C$1")}</script>\n`;

/** What the bundler makes of `import()`. It must also wait for the chunk's script to be read. */
const DYNAMIC_IMPORT = /Promise\.resolve\(\)(\.then\(\(\)=>[\w$.(]*require\(("[^"]+")\))/g;

/** @param {Chunk} chunk */
function definition({ fileName, code, dynamicImports }) {
  const body = code.replace(DYNAMIC_IMPORT, "chunks.arrived($2)$1");
  const missed = dynamicImports.find(
    (name) => name !== fileName && !body.includes(`chunks.arrived("./${name}")`),
  );
  if (missed) throw new Error(`${fileName} imports ${missed} in a way that one-file.js misses.`);
  return `chunks.define("./${fileName}",function(require,exports,module){${body}\n});`;
}

/**
 * Text of one byte a character is quicker to decode and to parse.
 * @param {unknown} text @param {(hex: string) => string} escaped
 */
const inAscii = (text, escaped) =>
  String(text).replace(/\P{ASCII}/gu, (sign) => escaped(Number(sign.codePointAt(0)).toString(16)));

/**
 * @param {object} parts
 * @param {() => string} parts.data what the entry script reads from the page
 * @param {RegExp} parts.first the modules that the opening view imports on demand
 * @param {RegExp} parts.second those that must be there before any other view
 * @param {RegExp} parts.last those that no view waits for
 * @returns {import("vite").Plugin}
 */
export const oneFile = ({ data, first, second, last }) => ({
  name: "one-file",
  config: () => ({
    base: "./",
    build: {
      assetsDir: "",
      assetsInlineLimit: () => true,
      chunkSizeWarningLimit: Number.POSITIVE_INFINITY,
      cssCodeSplit: false,
      modulePreload: false,
      rolldownOptions: {
        output: { format: "cjs", charset: "ascii" },
        transform: { define: { "import.meta": "{}" } },
        checks: { bundlerTimings: false },
      },
    },
  }),
  generateBundle: {
    order: "post",
    handler(_, bundle) {
      const files = Object.values(bundle);
      const chunks = files.filter((file) => file.type === "chunk");
      const assets = files.filter((file) => file.type === "asset");
      const page = assets.find(({ fileName }) => fileName.endsWith(".html"));
      const sheet = assets.find(({ fileName }) => fileName.endsWith(".css"));
      const entry = chunks.find(({ isEntry }) => isEntry);
      if (!page || !sheet || !entry) throw new Error("The bundle lacks a page, sheet or script.");

      const placed = new Set();
      /** A chunk, and those of its imports that no earlier script holds. @returns {string} */
      const withImports = (/** @type {Chunk} */ chunk) => {
        if (placed.has(chunk)) return "";
        placed.add(chunk);
        const imports = chunks.filter(({ fileName }) => chunk.imports.includes(fileName));
        return imports.map(withImports).join("") + definition(chunk);
      };
      const onDemand = chunks.filter(({ isDynamicEntry }) => isDynamicEntry);
      const matching = (/** @type {RegExp} */ pattern) =>
        onDemand.filter(({ moduleIds }) => moduleIds.some((id) => pattern.test(id)));
      const views = onDemand.filter((chunk) => !matching(last).includes(chunk));

      const blocks = [
        data(),
        script(`${LOADER}${withImports(entry)}chunks.require("./${entry.fileName}");`),
        `<style>${inAscii(sheet.source, (hex) => `\\${hex} `)}</style>\n`,
        // In one script, so that no frame shows the shell without its view.
        script(matching(first).map(withImports).join("")),
        ...[...matching(second), ...views, ...matching(last)]
          .map(withImports)
          .filter(Boolean)
          .map(script),
      ];
      page.source = inAscii(page.source, (hex) => `&#x${hex};`)
        .replace(/\s*<script type="module".*?<\/script>|\s*<link rel="stylesheet".*?>/g, "")
        .replace("</body>", () => `${blocks.join("")}</body>`);
      for (const { fileName } of [...chunks, sheet]) delete bundle[fileName];
    },
  },
});
