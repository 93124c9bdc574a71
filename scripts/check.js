// npm run check: lint, types and unit tests. It needs no browser.
import { installPackages } from "./lib/packages.js";
import { main } from "./lib/shell.js";
import { runSideBySide } from "./lib/side-by-side.js";
import { JAVASCRIPT, RUST } from "./lib/steps.js";

await main(async () => {
  installPackages();
  await runSideBySide(RUST.quick, JAVASCRIPT.quick);
});
