// `import "bindings?factory"` gives a function that makes a fresh copy of the bindings.
//
// wasm-bindgen keeps its one instance in a variable of the module, and a page without workers
// needs several instances. It has no option for that, so its module is wrapped in a function here.
import { readFileSync } from "node:fs";

/** @type {import("vite").Plugin} */
export const bindingsFactory = {
  name: "bindings-factory",
  load(id) {
    if (!id.endsWith("bindings.js?factory")) return;
    const file = id.replace("?factory", "");
    this.addWatchFile(file);
    const source = readFileSync(file, "utf8");
    const imports = source.match(/^import .*/gm) ?? [];
    const body = source.replace(/^(import .*|export \{.*|export )/gm, "");
    return `${imports.join("\n")}
    export default function () {
      ${body}
      return { default: __wbg_init, Engine, Internal, onProgress };
    }`;
  },
};
