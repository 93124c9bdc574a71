// Drives WebKitGTK, the engine of Safari and of every browser on an iPad, by plain WebDriver.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { aptInstall, aptOffers, output, run } from "./shell.js";

const PACKAGES = ["webkit2gtk-driver", "xvfb"];
/** Generous: it only ends a wait that would never end. */
const PATIENCE_MILLISECONDS = 60_000;

/** Where Debian keeps the browser that its driver starts; undefined if any part is missing. */
export function webKitPath() {
  const files = output("dpkg", ["-L", "libwebkit2gtk-4.1-0", ...PACKAGES])?.split("\n");
  return files?.find((file) => file.endsWith("/MiniBrowser"));
}

export const NO_WEBKIT = `WebKit was skipped: it needs Debian's ${PACKAGES.join(" and ")}.`;

/** Installs WebKit where that takes no password. Elsewhere its tests are skipped. */
export function installWebKit() {
  if (!webKitPath() && PACKAGES.every(aptOffers)) aptInstall("WebKit", PACKAGES, "");
}

/**
 * Asks again and again, until the answer is truthy.
 * @template T @param {() => Promise<T>} ask @param {string} what
 */
async function poll(ask, what) {
  for (const end = Date.now() + PATIENCE_MILLISECONDS; Date.now() < end; await sleep(100)) {
    const answer = await ask();
    if (answer) return answer;
  }
  throw new Error(`WebKit waited in vain for ${what}`);
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  await once(server.close(), "close");
  return port;
}

/** @param {string} url @param {object} [body] @returns {Promise<any>} */
async function send(url, body, method = body ? "POST" : "GET") {
  const signal = AbortSignal.timeout(PATIENCE_MILLISECONDS);
  const response = await fetch(url, { method, body: body && JSON.stringify(body), signal });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
  return value;
}

/** Starts the browser on a screen of its own. The caller must `close` it. */
export async function launchWebKit() {
  const binary = webKitPath();
  if (!binary) throw new Error(NO_WEBKIT);
  const screen = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", "2000x1400x24"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const display = `:${String(await once(screen.stdout, "data")).trim()}`;
  const env = {
    ...process.env,
    DISPLAY: display,
    GDK_BACKEND: "x11",
    LANGUAGE: "en",
    WEBKIT_DISABLE_COMPOSITING_MODE: "1",
  };
  const port = await freePort();
  const driver = spawn("WebKitWebDriver", ["--host=127.0.0.1", `--port=${port}`], {
    env,
    stdio: "ignore",
  });
  // The browser ends with its screen.
  const end = () => [driver, screen].map((child) => child.kill());
  process.once("exit", end);
  const base = `http://127.0.0.1:${port}`;
  await poll(() => send(`${base}/status`).catch(() => undefined), "its driver");
  const { sessionId } = await send(`${base}/session`, {
    capabilities: {
      alwaysMatch: { "webkitgtk:browserOptions": { binary, args: ["--automation"] } },
    },
  });
  const session = `${base}/session/${sessionId}`;

  /** Runs a function in the page. @param {Function} inPage @param {unknown[]} args */
  const evaluate = (inPage, ...args) =>
    send(`${session}/execute/sync`, { script: `return (${inPage})(...arguments)`, args });
  const viewport = () => evaluate(() => ({ width: innerWidth, height: innerHeight }));

  return {
    evaluate,
    /** @param {Function} holds @param {unknown[]} args */
    waitFor: (holds, ...args) => poll(() => evaluate(holds, ...args), `${holds}`),
    /** Loads afresh, even if only the fragment differs. @param {string} url */
    async goto(url) {
      await send(`${session}/url`, { url: "about:blank" });
      await send(`${session}/url`, { url });
    },
    enterFrame: () => send(`${session}/frame`, { id: 0 }),
    /** @param {{ width: number, height: number }} wanted the size of the page, not of the window */
    async resize({ width, height }) {
      const [outer, inner] = [await send(`${session}/window/rect`), await viewport()];
      const toolbar = outer.height - inner.height;
      await send(`${session}/window/rect`, { x: 0, y: 0, width, height: height + toolbar });
    },
    /** Needs ImageMagick, as the driver's own screenshots sometimes hang. @param {string} file */
    async screenshot(file) {
      const [outer, { width, height }] = [await send(`${session}/window/rect`), await viewport()];
      const crop = `${width}x${height}+0+${outer.height - height}`;
      run("import", ["-window", "root", "-crop", crop, "+repage", file], { env });
    },
    close: () => send(session, undefined, "DELETE").finally(end),
  };
}
