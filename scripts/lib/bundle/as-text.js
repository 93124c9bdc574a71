// `import "module?as-text"` gives the text of a classic script, for a worker that another origin starts.
import { build } from "vite";
import { bindingsFactory } from "./bindings-factory.js";
import { OLDEST_BROWSERS, SHARED } from "./settings.js";

/** @type {import("vite").Plugin} */
export const asText = {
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
