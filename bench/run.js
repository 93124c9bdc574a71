// npm run bench [-- engine page soak]: prints the tables of docs/performance.md.
import { cpus } from "node:os";
import { installBrowser } from "../scripts/lib/browser.js";
import { buildAll } from "../scripts/lib/build.js";
import { main } from "../scripts/lib/shell.js";
import { benchEngine } from "./engine.js";

await main(async () => {
  const parts = process.argv.length > 2 ? process.argv.slice(2) : ["engine", "page"];
  const unknown = parts.find((part) => !["engine", "page", "soak"].includes(part));
  if (unknown)
    throw new Error(`There is no benchmark “${unknown}”. There are engine, page and soak.`);
  await buildAll("release");
  console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}`);
  if (parts.includes("engine")) benchEngine();
  if (parts.every((part) => part === "engine")) return;
  installBrowser();
  // Imported late: it needs the packages that the build installs.
  const { benchPage, soak } = await import("./page.js");
  if (parts.includes("page")) await benchPage();
  if (parts.includes("soak")) await soak();
});
