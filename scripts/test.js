// npm test: sets up, builds, and runs every check.
import { readdirSync } from "node:fs";
import { installBrowser } from "./lib/browser.js";
import { buildAll } from "./lib/build.js";
import { inRoot, main, run } from "./lib/shell.js";
import { installWebKit, NO_WEBKIT, webKitPath } from "./lib/webkit.js";

/** @param {string} command @param {string[]} args */
function check(command, ...args) {
  console.log(`\n> ${command} ${args.join(" ")}`);
  run(command, args, { stdio: ["ignore", "inherit", "inherit"] });
}

/** @param {string[]} args */
const tool = (...args) => check("npm", "exec", "--no", "--", ...args);

/** @param {string} task @param {string[]} args */
const onCrate = (task, ...args) =>
  check("cargo", task, "--locked", "--package=partition-explorer", ...args);

/** @param {string} folder */
const testsIn = (folder) =>
  readdirSync(inRoot(folder))
    .filter((name) => name.endsWith(".test.js"))
    .map((name) => `${folder}/${name}`);

await main(async () => {
  await buildAll("release");
  installBrowser();
  installWebKit();
  check("cargo", "fmt", "--all", "--check");
  for (const features of ["--no-default-features", "--all-features"]) {
    check(
      "cargo",
      "clippy",
      "--locked",
      "--workspace",
      "--all-targets",
      features,
      "--",
      "-Dwarnings",
    );
  }
  // The library must compile without the module that serves the page.
  onCrate("rustc", "--lib", "--profile=check", "--", "--cfg=without_page", "-Aunused");
  onCrate("rustdoc", "--lib", "--", "-Dwarnings");
  onCrate("package", "--allow-dirty");
  tool("biome", "ci", "--error-on-warnings");
  tool("tsc");
  check(process.execPath, "scripts/limits.js", "--check");
  check("cargo", "test", "--locked");
  check(
    process.execPath,
    "--test",
    "--test-reporter=spec",
    ...["tests/engine", "tests/package", "tests/released"].flatMap(testsIn),
  );
  tool("playwright", "test");
  if (!webKitPath()) console.log(`\n${NO_WEBKIT}`);
});
