// The package as others get it: packed, installed outside the checkout, and used from there.
import assert from "node:assert/strict";
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  copyFileSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { get } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { inRoot, output } from "../../scripts/lib/shell.js";

const folder = mkdtempSync(join(tmpdir(), "partition-explorer-"));
const project = join(folder, "project");
// Scripts are handed to Node, as on Windows the commands in node_modules/.bin need a shell.
const node = (...args) => String(execFileSync(process.execPath, args, { cwd: project }));
const npm = (args, cwd = project) => output("npm", args, { cwd }) ?? assert.fail(`npm ${args}`);
const command = join(project, "node_modules/partition-explorer/bin/partition-explorer.js");

before(() => {
  // A copy without its scripts, because packing would build everything again.
  const copy = join(folder, "copy");
  const manifest = JSON.parse(readFileSync(inRoot("package.json")));
  for (const name of manifest.files) cpSync(inRoot(name), join(copy, name), { recursive: true });
  copyFileSync(inRoot("README.md"), join(copy, "README.md"));
  writeFileSync(join(copy, "package.json"), JSON.stringify({ ...manifest, scripts: {} }));
  const tarball = npm(["pack", "--silent"], copy);
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  npm(["install", "--offline", "--silent", join(copy, tarball)]);
});

after(() => rmSync(folder, { recursive: true }));

async function withServer(args, use) {
  const server = spawn(process.execPath, [command, ...args], { cwd: project });
  try {
    const printed = String(await once(server.stdout, "data"));
    await use(Number(printed.match(/:(\d+)\//)[1]), printed);
  } finally {
    server.kill();
  }
}

const statusOf = (host, port, path = "/") =>
  new Promise((resolve) => {
    const request = get({ host, port, path, agent: false }, (response) =>
      resolve(response.resume().statusCode),
    );
    request.on("error", (error) => resolve(error.code));
  });

test("load works, has types, and offers exactly the documented calls", () => {
  writeFileSync(
    join(project, "use.ts"),
    `import { load, type Rules } from "partition-explorer";
     const engine = await load();
     const rules: Rules = { maxCopies: 1 };
     const count: bigint = engine.count(8, rules);
     const parts: number[] = engine.unrank(8, 2n, rules);
     engine.tally({ sampler: "slice", n: 6 }, { draws: 10 }).rows[0].count.toFixed();
     // @ts-expect-error
     export const wrong = () => engine.count("8");
     console.log(JSON.stringify([String(count), parts, Object.keys(engine).sort()]));`,
  );
  node(
    inRoot("node_modules/typescript/bin/tsc"),
    "--strict",
    "--module",
    "nodenext",
    "--target",
    "es2022",
    "use.ts",
  );
  const documented = [...readFileSync(inRoot("docs/api.md"), "utf8").matchAll(/^\| `(\w+)\(/gm)];
  const calls = documented.map(([, name]) => name).sort();
  assert.deepEqual(JSON.parse(node("use.js")), ["6", [5, 3], calls]);
});

test("the command serves the page and nothing else", () =>
  withServer(["--port", "0"], async (port) => {
    const page = await fetch(`http://127.0.0.1:${port}/`);
    assert.equal(await page.text(), readFileSync(inRoot("dist/index.html"), "utf8"));
    for (const path of ["/package.json", "/../package.json", "/engine/index.js", "//"]) {
      assert.equal(await statusOf("127.0.0.1", port, path), 404, path);
    }
    const taken = spawnSync(process.execPath, [command, "--port", String(port)]);
    assert.match(String(taken.stderr), /is in use/);
  }));

test("with --class it prints two links, and serves the room", () =>
  withServer(["--class", "--host", "127.0.0.1", "--port", "0"], async (port, printed) => {
    assert.match(printed, /^Teacher: {2}http:\/\/localhost:\d+\/#key=[\w-]{22}\nStudents: http:/);
    assert.match(await (await fetch(`http://127.0.0.1:${port}/`)).text(), /Bring everyone here/);
  }));

// Linux alone answers on every address of the loopback range.
test("it listens on localhost alone, unless --host names another address", {
  skip: process.platform !== "linux",
}, async () => {
  await withServer(["--port", "0"], async (port) =>
    assert.equal(await statusOf("127.0.0.2", port), "ECONNREFUSED"),
  );
  await withServer(["--host", "127.0.0.2", "--port", "0"], async (port) =>
    assert.equal(await statusOf("127.0.0.2", port), 200),
  );
});

test("--help explains, and bad options are named", async () => {
  assert.match(npm(["exec", "--no", "--", "partition-explorer", "--help"]), /--port.*--host/s);
  for (const [args, cause] of [
    [["--port", "abc"], /not “abc”/],
    [["--host="], /needs an address/],
    [["--prot"], /--prot/],
  ]) {
    const { status, stderr } = spawnSync(process.execPath, [command, ...args]);
    assert.equal(status, 1);
    assert.match(String(stderr), cause);
  }
  const { readOptions } = await import("../../bin/serve.js");
  assert.deepEqual(readOptions(["--host", "--port", "80"]), { host: "0.0.0.0", port: 80 });
});
