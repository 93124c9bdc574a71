// npm run bench [-- part …]: prints the tables of docs/performance.md.
import { cpus } from "node:os";
import { installBrowser } from "../scripts/lib/browser.js";
import { buildAll } from "../scripts/lib/build.js";
import { main } from "../scripts/lib/shell.js";
import { benchBesideRelease, benchIterator } from "./beside.js";
import { benchEngine } from "./engine.js";
import { benchJudge } from "./judge.js";
import { benchLaw } from "./law.js";

const USUAL_PARTS = ["release", "engine", "law", "judge", "page", "room"];
const PARTS = [...USUAL_PARTS, "soak"];

await main(async () => {
  const parts = process.argv.length > 2 ? process.argv.slice(2) : USUAL_PARTS;
  const unknown = parts.find((part) => !PARTS.includes(part));
  if (unknown)
    throw new Error(`There is no benchmark “${unknown}”. There are ${PARTS.join(", ")}.`);
  await buildAll("release");
  console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}`);
  if (parts.includes("release")) {
    benchBesideRelease();
    benchIterator();
  }
  if (parts.includes("engine")) benchEngine();
  if (parts.includes("law")) benchLaw();
  if (parts.includes("judge")) await benchJudge();
  if (!["page", "room", "soak"].some((part) => parts.includes(part))) return;
  installBrowser();
  // Imported late: they need the packages that the build installs.
  if (parts.includes("page")) await (await import("./page.js")).benchPage();
  if (parts.includes("room")) await (await import("./room.js")).benchRoom();
  if (parts.includes("soak")) await (await import("./soak.js")).soak();
});
