// Screenshots of the built page in WebKit. Each argument is a link, then perhaps `| 768x1024`.
import { mkdirSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { inRoot, main } from "./lib/shell.js";
import { launchWebKit } from "./lib/webkit.js";

const SETTLE_MILLISECONDS = 1500;

await main(async () => {
  mkdirSync(inRoot("target/shots"), { recursive: true });
  const webKit = await launchWebKit();
  try {
    for (const [index, shot] of process.argv.slice(2).entries()) {
      const [link, size = "1366x768"] = shot.split("|").map((piece) => piece.trim());
      const [width = 0, height = 0] = size.split("x").map(Number);
      const file = inRoot(`target/shots/webkit${index + 1}.png`);
      await webKit.resize({ width, height });
      await webKit.goto(`${pathToFileURL(inRoot("dist/index.html"))}#/${link}`);
      await webKit.waitFor(() => Boolean(document.querySelector("main h1")));
      await sleep(SETTLE_MILLISECONDS);
      await webKit.screenshot(file);
      console.log(`${file}  ${shot}  (${await webKit.evaluate(() => innerWidth)} px wide)`);
    }
  } finally {
    await webKit.close();
  }
});
