import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { get, Server } from "node:http";
import { buffer } from "node:stream/consumers";
import { test } from "node:test";
import { gunzipSync } from "node:zlib";
import { serve } from "../../bin/serve.js";
import { inRoot } from "../../scripts/lib/shell.js";

const page = readFileSync(inRoot("dist/index.html"));

/** Starts the server for the length of a test, and returns a way to ask it for the page. */
async function started(t, port) {
  t.mock.method(console, "log", () => {});
  const server = await serve({ host: "127.0.0.1", port });
  t.after(() => server.close());
  return async (headers) => {
    const place = { host: "127.0.0.1", port: server.address().port };
    const [response] = await once(get({ ...place, headers, agent: false }), "response");
    return { status: response.statusCode, ...response.headers, body: await buffer(response) };
  };
}

/** Refuses some ports as Windows refuses its reserved ones. */
function reserve(t, reserved) {
  const { listen } = Server.prototype;
  t.mock.method(Server.prototype, "listen", function (port, host) {
    if (!reserved(port)) return listen.call(this, port, host);
    const error = Object.assign(new Error("permission denied"), { code: "EACCES" });
    process.nextTick(() => this.emit("error", error));
  });
}

test("the page is compressed for those who accept it", async (t) => {
  const ask = await started(t, 0);
  for (const accepted of ["gzip, deflate", "br, GZIP;q=0.5"]) {
    const answer = await ask({ "accept-encoding": accepted });
    assert.equal(answer["content-encoding"], "gzip");
    assert.equal(answer.vary, "accept-encoding");
    assert.ok(answer.body.length < 0.65 * page.length);
    assert.ok(gunzipSync(answer.body).equals(page));
  }
  for (const accepted of ["", "identity", "br", "gzip;q=0", "gzip; q=0.0, br"]) {
    const answer = await ask({ "accept-encoding": accepted });
    assert.equal(answer["content-encoding"], undefined, accepted);
    assert.ok(answer.body.equals(page));
  }
});

test("a browser that has the page is not sent it again", async (t) => {
  const ask = await started(t, 0);
  const { etag } = await ask({});
  const again = await ask({ "if-none-match": `"other", ${etag}` });
  assert.deepEqual([again.status, again.etag, again.body.length], [304, etag, 0]);
  assert.equal((await ask({ "if-none-match": 'W/"older"' })).status, 200);
});

test("a reserved default port gives way to a free one; a chosen one is named", async (t) => {
  reserve(t, (port) => port !== 0);
  const ask = await started(t, undefined);
  assert.equal((await ask({})).status, 200);
  await assert.rejects(started(t, 50000), /Port 50000 is reserved/);
  await assert.rejects(started(t, 80), /Port 80 needs an administrator/);
});

test("where no port can be had, it says so", async (t) => {
  reserve(t, () => true);
  await assert.rejects(started(t, undefined), /any port of 127.0.0.1: permission denied/);
});
