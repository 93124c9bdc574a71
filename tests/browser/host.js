// The page as web sites might serve it, on the loopback address.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { watchWork } from "./settling.js";

const built = (name) => readFileSync(new URL(`../../dist/${name}`, import.meta.url), "utf8");
const INLINE = "default-src 'none'; style-src 'unsafe-inline'; font-src data:; img-src data:";
const KEEP_FAULTS = `<script>
  window.faults = [];
  addEventListener("error", ({ message }) => {
    // This only says that a new size is reported one frame later.
    if (!message.startsWith("ResizeObserver loop")) faults.push(message);
  });
  addEventListener("unhandledrejection", ({ reason }) => faults.push(String(reason)));
</script>`;

const MANUAL = readFileSync(new URL("../../docs/teaching.md", import.meta.url), "utf8");

const POLICIES = {
  "/as-in-the-manual": `default-src 'none'; ${MANUAL.match(/^script-src .*/m)[0]}`,
  "/no-workers": `${INLINE}; script-src 'unsafe-inline' 'wasm-unsafe-eval'`,
  "/no-wasm": `${INLINE}; script-src 'unsafe-inline'`,
  "/no-inline-scripts": INLINE,
  "/nothing-inline": "default-src 'self'",
};

/** For a driver that neither reports uncaught errors nor adds scripts: the page does both itself. */
export const watchedPage = () =>
  built("index.html").replace(
    "<title>",
    () => `${KEEP_FAULTS}<script>(${watchWork})()</script><title>`,
  );

function contentOf({ pathname, searchParams }) {
  if (pathname === "/engine.js") return built("engine/index.js");
  if (pathname === "/new-syntax")
    return watchedPage().replaceAll('<script>"use strict";', "$& /(?<@)/;");
  if (pathname !== "/frame") return watchedPage();
  const sandbox = searchParams.has("sandbox") ? `sandbox="${searchParams.get("sandbox")}"` : "";
  return `<iframe ${sandbox} width="1300" height="740" src="/#/${searchParams.get("link")}"></iframe>`;
}

export async function startHost() {
  const server = createServer((request, response) => {
    const url = new URL(request.url, "http://127.0.0.1");
    const type = url.pathname.endsWith(".js") ? "text/javascript" : "text/html";
    const policy = POLICIES[url.pathname];
    if (policy) response.setHeader("content-security-policy", policy);
    response.writeHead(200, { "content-type": `${type}; charset=utf-8` }).end(contentOf(url));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close: () => server.close().closeAllConnections(),
  };
}

export const LAB = "samplers?n=6&draws=10000&seed=1";

/** Runs in a page: the numbers in the lab's rows, once the draws have made them many. */
export function labNumbers() {
  const cells = [...(document.querySelector("main tbody")?.querySelectorAll("td") ?? [])];
  const numbers = cells.flatMap((cell) => cell.textContent.match(/\d[\d.,]*/g) ?? []);
  return new Set(numbers).size > 20 ? numbers.join(" ") : null;
}
