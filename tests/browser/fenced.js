// Puts `runProgram` into the built page, so that tests can call the fence without the view.
import { build } from "vite";
import { pageConfig } from "../../scripts/lib/bundle/page.js";

/** A script that defines `window.fenced`. */
export async function fenceScript() {
  const lib = { entry: "tests/browser/fenced.entry.js", name: "fenced", formats: ["iife"] };
  const [{ output }] = await build({
    ...(await pageConfig()),
    define: { "import.meta": "{}" },
    build: { write: false, lib },
  });
  return `${output[0].code}; window.fenced = fenced;`;
}
