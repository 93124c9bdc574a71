// Answers requests for the built page.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

/** @typedef {import("node:http").RequestListener} Listener */

/** @param {string} name */
export const built = (name) => readFileSync(new URL(`../dist/${name}`, import.meta.url), "utf8");

/** @param {string} accepted such as "gzip;q=0.5, br" */
function takesGzip(accepted = "") {
  const offer = accepted.match(/\bgzip\s*(?:;\s*q=([\d.]+))?/i);
  return offer !== null && Number(offer[1] ?? 1) > 0;
}

/** @param {string} html @returns {Listener} */
function sending(html) {
  const page = Buffer.from(html);
  // Browsers ask for Brotli only over https.
  const gzipped = gzipSync(page, { level: 9 });
  const tag = `"${createHash("sha256").update(page).digest("base64url")}"`;
  // "no-cache" lets a browser keep the page, provided it asks each time whether it has changed.
  const caching = { etag: `W/${tag}`, "cache-control": "no-cache", vary: "accept-encoding" };
  return (request, response) => {
    if (request.headers["if-none-match"]?.includes(tag)) {
      return void response.writeHead(304, caching).end();
    }
    const body = takesGzip(request.headers["accept-encoding"]) ? gzipped : page;
    if (body === gzipped) response.setHeader("content-encoding", "gzip");
    const headers = { "content-type": "text/html; charset=utf-8", "content-length": body.length };
    response.writeHead(200, { ...caching, ...headers }).end(body);
  };
}

/** @param {string} html @param {Record<string, string>} others by their paths @returns {Listener} */
export function answerWith(html, others = {}) {
  const main = sending(html);
  const pages = new Map(Object.entries(others).map(([path, other]) => [path, sending(other)]));
  pages.set("/", main).set("/index.html", main);
  return (request, response) => {
    const send = pages.get(request.url?.split("?")[0] ?? "");
    if (request.method !== "GET" && request.method !== "HEAD") {
      response.writeHead(405, { allow: "GET, HEAD" }).end();
    } else if (send) {
      send(request, response);
    } else {
      response.writeHead(404, { "content-type": "text/plain" }).end("The explorer is at /\n");
    }
  };
}
