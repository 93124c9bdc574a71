// npm test: sets up, builds, and runs every check.
import { installBrowser } from "./lib/browser.js";
import { firefoxPath, installFirefox, NO_FIREFOX } from "./lib/firefox.js";
import { installPackages } from "./lib/packages.js";
import { main, run } from "./lib/shell.js";
import { runSideBySide } from "./lib/side-by-side.js";
import { JAVASCRIPT, RUST } from "./lib/steps.js";
import { installWebKit, NO_WEBKIT, webKitPath } from "./lib/webkit.js";

await main(async () => {
  installPackages();
  await runSideBySide([...RUST.quick, ...RUST.rest], [...JAVASCRIPT.quick, ...JAVASCRIPT.rest]);
  installBrowser();
  installWebKit();
  installFirefox();
  run("npm", ["exec", "--no", "--", "playwright", "test"], {
    stdio: ["ignore", "inherit", "inherit"],
  });
  if (!webKitPath()) console.log(`\n${NO_WEBKIT}`);
  if (!firefoxPath()) console.log(`\n${NO_FIREFOX}`);
});
