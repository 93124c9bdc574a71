// The fence round a student's code, in Chromium, WebKit and Firefox.
import { once } from "node:events";
import { createServer } from "node:http";
import { expect, test } from "@playwright/test";
import { load } from "../../dist/engine/index.js";
import { firefoxPath, launchFirefox, NO_FIREFOX } from "../../scripts/lib/firefox.js";
import { launchWebKit, NO_WEBKIT, webKitPath } from "../../scripts/lib/webkit.js";
import { fenceScript } from "./fenced.js";
import { startHost } from "./host.js";
import { pageUrl } from "./support.js";

const WALK = `let parts = [];
for (let cell = 0; cell < n; cell++) parts = addCell(parts, pick(corners(parts)));
return conjugate(parts);`;

/** Its 100 draws at n = 6 from the seed 1: a link must show the same ones everywhere. */
const PINNED = [2, 7, 19, 9, 12, 10, 5, 15, 12, 8, 1];

const COUNTED = `const parts = [];
for (let rest = n; rest > 0; rest -= parts.at(-1)) {
  const sizes = Array.from({ length: parts.at(-1) ?? n }, (_, k) => k + 1);
  parts.push(pick(sizes, sizes.map((k) => P(rest, k))));
}
console.log(parts);
return parts;`;

/** Every kind of loop, and things that only look like one, with names of the fence as variables. */
const TRICKY = `const p = { while: (x) => x, for: 1, throw: 2 }, name = "while (x) { for (;;"; // while (
let sum = p.while(0) + /while \\(/.exec(\`\${name}\`).index;
do sum++; while (false)
for (const one of [1]) sum -= one;
for (let k = (() => { return 0; })(); ; k++) if (k > 2) break;
try { throw new Error("caught"); } catch {}
return [n + sum];`;

const FAILURES = [
  ["let a = 1;\nlet b = ;\nreturn [n];", { code: "syntax", line: 2 }],
  ["\nlet a = 'x;\nroll(a);", { code: "syntax", line: 2 }],
  ["\nif (n) {\n  roll(2);\nreturn [n];", { code: "bracket", bracket: "{", line: 2 }],
  ["\n\nrol(2);", { code: "unknownName", name: "rol", line: 3 }],
  ["\nparts = [n];", { code: "unknownName", name: "parts", line: 2 }],
  ["if (n < 3) return [n];\nnull.x;", { code: "thrown", line: 2, n: 3 }],
  ["\n\nthrow 'x'.repeat(1e6);", { code: "thrown", message: "x".repeat(300), line: 3 }],
  ["\nroll(n - 1);", { code: "badDie", call: "roll(0)", line: 2 }],
  ["\naddCell([2, 2], 1);", { code: "badCall", call: "addCell([2, 2], 1)", line: 2 }],
  ["\np(61);", { code: "pastLimit", line: 2 }],
  ["return [n, roll(1)];", { code: "otherSum", sum: 2, path: { choices: [{ answer: "1" }] } }],
  ["roll(2);", { code: "noPartition", returned: "undefined" }],
  ["try {\nMath.random(); } catch {} return [n];", { code: "ownChance", line: 2 }],
  ["new Date(); return [n];", { code: "ownChance", name: "Date" }],
  [
    "/x+/.test(RegExp.lastMatch + 'x'); roll(RegExp.lastMatch.length); return [n];",
    { code: "notRepeatable" },
  ],
  ["\nwhile (true) {\n  for (let k = 0; k < 4; k++);\n}", { code: "endlessLoop", line: 2 }],
  ["for (;;) try { for (;;); } catch {}", { code: "endlessLoop" }],
  ["const f = () => 1 + f();\nf();", { code: "endlessRecursion" }],
  ["for (;;) roll(1);", { code: "endlessChoices", line: 1 }],
  ["while (coin()); restart();", { code: "endlessRestarts" }],
  ["coin(); restart();", { code: "alwaysRestarts" }],
  ["let a = [];\nfor (;;) a.push(new Array(1e6).fill(1));", { code: "memory", line: 2 }],
  ["let a = [1];\nfor (;;) a = [...a, ...a];", { code: "memory", line: 2 }],
  ["Array.from({ length: 4e9 });", { code: "memory" }],
  ["let a = [];\nfor (;;) a.push('x'.repeat(2e8));", { code: "memory", line: 2 }],
  ["let s = 'x';\nfor (;;) s += s;", { code: "memory", line: 2 }],
  ["new Uint8Array(2e9).fill(1);", { code: "unavailable", name: "Uint8Array" }],
  ["const f = (k) => k && f(k - 1) + f(k - 1); f(99);", { code: "timeLimit" }],
];

/** Ways to a proof of one's own making, or out of the worker. */
const ESCAPES = [
  ["postMessage({ level: { verdict: 'fair' } });", "unavailable"],
  ["globalThis.fetch;", "unavailable"],
  ["fetch(URL);", "unavailable"],
  ["indexedDB.open('x');", "unavailable"],
  ["caches.open('x');", expect.stringMatching(/unavailable|unknownName/)],
  ["roll.kept = 1;", "thrown"],
  ["localStorage.clear();", "unknownName"],
  ["parent.document.title = 'x';", "unknownName"],
  ["roll.constructor('return this')();", "thrown"],
  ["Object.defineProperty(Object.prototype, 'verdict', { set() {} });", "thrown"],
  ["Object.getPrototypeOf([].keys()).next = null;", "thrown"],
  ["BigInt = () => 1n;", "thrown"],
  ["}}; self.onmessage = null; () => {{", "bracket"],
];

/** Runs in a worker, and posts the ways that worked. */
function tryEverything(url) {
  const heard = (source, event) =>
    new Promise((resolve, reject) => {
      source.addEventListener(event, resolve);
      source.addEventListener("error", reject);
    });
  const ways = {
    fetch: () => fetch(`${url}/fetch`, { mode: "no-cors" }),
    xhr() {
      const request = new XMLHttpRequest();
      request.open("GET", `${url}/xhr`, false);
      request.send();
    },
    importScripts: () => importScripts(`${url}/importScripts`),
    import: () => import(`${url}/import`),
    socket: () => heard(new WebSocket(`${url.replace("http", "ws")}/socket`), "open"),
    indexedDB: () => heard(indexedDB.open("test"), "success"),
    // WebKit gives a frame of no origin caches of its own.
    caches: async () => (await caches.has("the page's")) || Promise.reject(),
  };
  self.onmessage = async ({ ports: [port] }) => {
    const worked = [];
    for (const [name, way] of Object.entries(ways)) {
      try {
        await way();
        worked.push(name);
      } catch {}
    }
    port.postMessage({ worked, origin: self.origin });
  };
}

async function startListener() {
  const seen = [];
  const server = createServer((request, response) => {
    seen.push(request.url);
    const headers = { "access-control-allow-origin": "*", "content-type": "text/javascript" };
    response.writeHead(200, headers).end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const close = () => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${server.address().port}`, seen, close };
}

async function inChromium(browser) {
  const page = await browser.newPage();
  return {
    goto: (url) => page.goto(url),
    evaluate: (inPage, argument) => page.evaluate(inPage, argument),
    close: () => page.close(),
  };
}

const BROWSERS = { Chromium: inChromium, WebKit: launchWebKit, Firefox: launchFirefox };

for (const [name, launch] of Object.entries(BROWSERS)) {
  test.describe(name, () => {
    test.skip(name === "WebKit" && !webKitPath(), NO_WEBKIT);
    test.skip(name === "Firefox" && !firefoxPath(), NO_FIREFOX);
    test.describe.configure({ mode: "default" });
    let tab;
    let host;
    let script;

    test.beforeAll(async ({ browser }) => {
      [tab, host, script] = await Promise.all([launch(browser), startHost(), fenceScript()]);
    });

    test.afterAll(async () => {
      host.close();
      await tab.close();
    });

    async function visit(url) {
      await tab.goto(url);
      await tab.evaluate(new Function(script));
    }

    async function run(task) {
      const result = JSON.parse(await tab.evaluate((task) => window.fenced.run(task), task));
      expect(result.frames, task.code).toBe(0);
      return result;
    }

    test("from disk, each size is proved in turn and the draws are seeded", async () => {
      const engine = await load();
      await visit(pageUrl);
      const walk = await run({ code: WALK, n: 6, draws: 100 });
      expect(walk.heard).toEqual([1, 2, 3, 4, 5, 6]);
      expect(walk.levels.map(({ verdict }) => verdict).join()).toMatch(/^fair,fair(,biased){4}$/);
      const law = engine.law({ sampler: "corner-walk", n: 6 });
      expect(walk.levels[5].rows.map(({ outcome, chance }) => [outcome, chance])).toEqual(
        law.map((row) => [row.outcome, `${row.numerator}/${row.denominator}`]),
      );
      expect(walk.levels[5]).toMatchObject({ paths: 76, ratio: "160/27", usesCounts: false });
      expect(walk.drawn.counts).toEqual(PINNED);

      const counted = await run({ code: COUNTED, n: 8 });
      expect(counted.levels[7]).toMatchObject({ verdict: "fair", usesCounts: true });
      const tricky = await run({ code: TRICKY, n: 2 });
      expect(tricky.levels[1].rows.map(({ chance }) => chance)).toEqual(["0/1", "1/1"]);
      const rare = await run({ code: "if (coin(1, 1e12)) return [n]; restart();", n: 1 });
      expect(rare).toMatchObject({ levels: [{ verdict: "fair" }], drawn: { draws: 0 } });
      const retrying = await run({ code: "while (coin()); return [n];", n: 2 });
      expect(retrying.levels).toMatchObject([
        { complete: false, verdict: "undecided" },
        { complete: false, verdict: "biased" },
      ]);
    });

    test("each failure has its cause and its line, and the page lives on", async () => {
      await visit(host.url);
      for (const [code, failure] of FAILURES) {
        expect((await run({ code })).failure, code).toMatchObject(failure);
      }
      expect((await run({ code: WALK, n: 21 })).failure.limit.id).toBe("INVENT");
      const stopped = await run({ code: FAILURES.at(-1)[0], stopAfter: 1000 });
      expect(stopped.stopped).toBe(true);
      expect(await tab.evaluate(() => window.faults)).toEqual([]);
    });

    test("code reaches neither the network, nor storage, nor the page", async () => {
      const listener = await startListener();
      try {
        await visit(host.url);
        await tab.evaluate(() => addEventListener("message", () => window.faults.push("message")));
        await tab.evaluate(() => caches.open("the page's").then(Boolean));
        for (const [start, cause] of ESCAPES) {
          const code = `${start.replace("URL", JSON.stringify(listener.url))}\nreturn [n];`;
          expect(await run({ code }), code).toMatchObject({ levels: [], failure: { code: cause } });
        }
        await run({ code: `import("${listener.url}"); return [n];` });

        const everything = `(${tryEverything})("${listener.url}")`;
        const fenced = await tab.evaluate((text) => window.fenced.inFrame(text), everything);
        expect(fenced).toEqual({ worked: [], origin: "null" });
        expect(listener.seen).toEqual([]);
        expect(await tab.evaluate(() => window.faults)).toEqual([]);

        // Without the fence, the same script does get through.
        const free = await tab.evaluate((text) => window.fenced.unfenced(text), everything);
        expect(free.worked).toEqual(expect.arrayContaining(["fetch", "indexedDB", "caches"]));
        expect(listener.seen).toEqual(["/fetch", "/xhr", "/importScripts", "/import", "/socket"]);
      } finally {
        listener.close();
      }
    });

    test("the manual's policy lets the fence start, and a stricter one is named", async () => {
      await visit(`${host.url}/as-in-the-manual`);
      expect((await run({ code: WALK })).levels).toHaveLength(3);
      await visit(`${host.url}/no-workers`);
      expect((await run({ code: WALK })).failure).toEqual({ code: "noFence" });
    });
  });
}
