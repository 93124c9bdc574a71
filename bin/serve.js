// A web server for one file: the built page.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { networkInterfaces } from "node:os";
import { parseArgs } from "node:util";
import { gzipSync } from "node:zlib";

const DEFAULT_PORT = 8642;
const EVERY_ADDRESS = ["0.0.0.0", "::"];

const HELP = `Serves Partition Explorer, and nothing else.

Usage: partition-explorer [--port NUMBER] [--host [ADDRESS]]

  --port NUMBER     the port (default ${DEFAULT_PORT}, or any free one if that cannot be had)
  --host [ADDRESS]  let other devices in, as on a classroom network: through every
                    address of this computer, or through ADDRESS alone (default: localhost)
  --help            show this text`;

/** @typedef {{ host: string, port: number | undefined }} Place */

/**
 * Where to listen; undefined if only the help was asked for, which this prints.
 * @param {string[]} args @returns {Place | undefined}
 */
export function readOptions(args) {
  const bareHost = (/** @type {string} */ arg, /** @type {number} */ index) =>
    arg === "--host" && (args[index + 1] ?? "-").startsWith("-") ? "--host=0.0.0.0" : arg;
  const { values } = parseArgs({
    args: args.map(bareHost),
    options: {
      port: { type: "string" },
      host: { type: "string", default: "127.0.0.1" },
      help: { type: "boolean", short: "h" },
    },
  });
  if (values.help) return void console.log(HELP);
  const { host, port } = values;
  // Node would take an empty host to mean every address.
  if (host.trim() === "") throw new Error("--host= needs an address after the equals sign.");
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) <= 65535)) {
    throw new Error(`--port needs a whole number from 0 to 65535, not “${port}”.`);
  }
  return { host, port: port === undefined ? undefined : Number(port) };
}

/** @param {string} accepted such as "gzip;q=0.5, br" */
function takesGzip(accepted = "") {
  const offer = accepted.match(/\bgzip\s*(?:;\s*q=([\d.]+))?/i);
  return offer !== null && Number(offer[1] ?? 1) > 0;
}

/** @param {Buffer} page @returns {import("node:http").RequestListener} */
function answerWith(page) {
  // Browsers ask for Brotli only over https.
  const gzipped = gzipSync(page, { level: 9 });
  const tag = `"${createHash("sha256").update(page).digest("base64url")}"`;
  // "no-cache" lets a browser keep the page, provided it asks each time whether it has changed.
  const caching = { etag: `W/${tag}`, "cache-control": "no-cache", vary: "accept-encoding" };
  return (request, response) => {
    const [path] = (request.url ?? "").split("?");
    if (request.method !== "GET" && request.method !== "HEAD") {
      response.writeHead(405, { allow: "GET, HEAD" }).end();
    } else if (path !== "/" && path !== "/index.html") {
      response.writeHead(404, { "content-type": "text/plain" }).end("The explorer is at /\n");
    } else if (request.headers["if-none-match"]?.includes(tag)) {
      response.writeHead(304, caching).end();
    } else {
      const body = takesGzip(request.headers["accept-encoding"]) ? gzipped : page;
      if (body === gzipped) response.setHeader("content-encoding", "gzip");
      const headers = { "content-type": "text/html; charset=utf-8", "content-length": body.length };
      response.writeHead(200, { ...caching, ...headers }).end(body);
    }
  };
}

/** @param {string} host */
function namesFor(host) {
  if (!EVERY_ADDRESS.includes(host)) {
    return [host === "127.0.0.1" ? "localhost" : host.includes(":") ? `[${host}]` : host];
  }
  const outward = Object.values(networkInterfaces())
    .flatMap((addresses) => addresses ?? [])
    .filter(({ family, internal }) => family === "IPv4" && !internal);
  return ["localhost", ...outward.map(({ address }) => address)];
}

/** @param {NodeJS.ErrnoException} error @param {string} host @param {number} port */
function explained(error, host, port) {
  if (port === 0 && error.code !== "EADDRNOTAVAIL") {
    return new Error(`Cannot listen on any port of ${host}: ${error.message}`);
  }
  const reasons = /** @type {Record<string, string>} */ ({
    EADDRINUSE: `Port ${port} is in use. Choose another with --port.`,
    EACCES:
      port < 1024
        ? `Port ${port} needs an administrator's rights. Choose one above 1023.`
        : `Port ${port} is reserved by the system. Choose another with --port.`,
    EADDRNOTAVAIL: `${host} is not an address of this computer.`,
  });
  return new Error(reasons[error.code ?? ""] ?? `Cannot listen on ${host}: ${error.message}`);
}

/** @param {Place} place @returns {Promise<import("node:http").Server>} */
export function serve(place) {
  const page = readFileSync(new URL("../dist/index.html", import.meta.url));
  const server = createServer(answerWith(page));
  let tried = place.port ?? DEFAULT_PORT;
  return new Promise((resolve, reject) => {
    server.on("error", (/** @type {NodeJS.ErrnoException} */ error) => {
      // Windows reserves whole ranges of ports, and the default may lie in one.
      const taken = error.code === "EADDRINUSE" || error.code === "EACCES";
      if (!taken || place.port !== undefined || tried === 0) {
        return reject(explained(error, place.host, tried));
      }
      tried = 0;
      server.listen(tried, place.host);
    });
    server.on("listening", () => {
      const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
      const addresses = namesFor(place.host).map((name) => `  http://${name}:${port}/`);
      console.log(["Partition Explorer is at", ...addresses, "Press Ctrl+C to stop."].join("\n"));
      resolve(server);
    });
    server.listen(tried, place.host);
  });
}
