// The released command and its flags: --port, --host with or without an address, --help and -h.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { readOptions } from "../../bin/serve.js";
import { inRoot } from "../../scripts/lib/shell.js";

const command = inRoot(JSON.parse(readFileSync(inRoot("package.json"))).bin["partition-explorer"]);

test("the flags mean what they did", () => {
  for (const [flags, host, port] of [
    [[], "127.0.0.1", undefined],
    [["--port", "8080"], "127.0.0.1", 8080],
    [["--port=0"], "127.0.0.1", 0],
    [["--host"], "0.0.0.0", undefined],
    [["--host", "--port", "80"], "0.0.0.0", 80],
    [["--host", "::1"], "::1", undefined],
    [["--port", "65535", "--host=localhost"], "localhost", 65535],
  ]) {
    const place = readOptions(flags);
    assert.deepEqual([place.host, place.port], [host, port], flags.join(" "));
  }
});

test("--help and -h name the flags and the default port", () => {
  for (const flag of ["--help", "-h"]) {
    const { status, stdout } = spawnSync(process.execPath, [command, flag], { timeout: 60_000 });
    assert.equal(status, 0, flag);
    assert.match(String(stdout), /--port.*8642.*--host/s);
  }
});

test("the command prints an address, and the page is there", async () => {
  const server = spawn(process.execPath, [command, "--host", "127.0.0.1", "--port", "0"]);
  try {
    const printed = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
    const [, port] = String(printed).match(/http:\/\/localhost:(\d+)\//) ?? assert.fail(printed);
    for (const path of ["/", "/index.html"]) {
      const page = await fetch(`http://127.0.0.1:${port}${path}`);
      assert.match(await page.text(), /<title>Partition Explorer/);
    }
  } finally {
    server.kill();
  }
});
