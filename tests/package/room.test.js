// The room's protocol. tests/browser/room.spec.js has the pages that speak it.
import assert from "node:assert/strict";
import os from "node:os";
import { test } from "node:test";
import { readOptions } from "../../bin/options.js";
import { built } from "../../bin/pages.js";
import { LIMITS, PLAIN_PAGE } from "../../bin/room/protocol.js";
import { isFromThisComputer } from "../../bin/room/requests.js";
import { printedLines } from "../../bin/room/server.js";
import { startRelay } from "./relay.js";

const ROUND = { id: "r1", kind: "picks", n: 4, share: 5, open: true, dropped: [] };
const entry = (serial, count, round = "r1") => ({ round, serial, counts: [[[3, 1], count]] });

async function started(t, port) {
  const room = await startRelay(port);
  t.after(room.stop);
  return room;
}

/** A room with a teacher and an open round. */
async function inRound(t) {
  const room = await started(t);
  const { key } = room;
  const lead = (steering = { serial: 0 }) => room.listen("lead", { key, steering });
  let serial = 1;
  return {
    ...room,
    teacher: await lead({ serial, round: ROUND }),
    held: async () => Object.values((await lead()).first.entries),
    steer: (steering) => room.post("steer", { key, steering: { serial: ++serial, ...steering } }),
    enter: (token, given) => room.post("enter", { token, entry: given }),
  };
}

test("--class listens everywhere, unless --host says where", () => {
  assert.deepEqual(readOptions(["--class"]), { host: "0.0.0.0", port: undefined, room: true });
  assert.equal(readOptions(["--host", "127.0.0.1", "--class"]).host, "127.0.0.1");
  assert.equal(readOptions(["--host", "--class"]).room, true);
});

test("the students' address is the likeliest one, and the others follow", (t) => {
  const at = (address, internal = false) => [{ address, internal, family: "IPv4" }];
  const adapters = t.mock.method(os, "networkInterfaces", () => ({
    lo: at("127.0.0.1", true),
    eth1: at("169.254.0.9"),
    docker0: at("203.0.113.1"),
    eth0: [...at("198.51.100.7"), { address: "2001:db8::1", family: "IPv6" }],
    wlan0: at("192.0.2.23"),
  }));
  assert.deepEqual(printedLines("K", "0.0.0.0", 8642).slice(0, -1), [
    "Teacher:  http://localhost:8642/#key=K",
    "Students: http://192.0.2.23:8642/  (wlan0)",
    "      or: http://198.51.100.7:8642/  (eth0)",
    "      or: http://203.0.113.1:8642/  (docker0)",
    "      or: http://169.254.0.9:8642/  (eth1)",
  ]);
  assert.deepEqual(printedLines("K", "::1", 80).slice(0, 2), [
    "Teacher:  http://[::1]:80/#key=K",
    "Students: http://[::1]:80/",
  ]);
  adapters.mock.mockImplementation(() => ({ lo: at("127.0.0.1", true) }));
  assert.match(printedLines("K", "0.0.0.0", 8642)[1], /^Students: .*no network/);
});

test("only the served page has a room in it", async (t) => {
  const { port, key } = await started(t);
  const get = async (path) => (await fetch(`http://127.0.0.1:${port}${path}`)).text();
  const [served, plain] = [await get("/"), await get(PLAIN_PAGE)];
  assert.equal(plain, built("index.html"));
  for (const sign of ["/room/", "Bring everyone here", "Alle hierher", "room-bar", "#key="]) {
    assert.deepEqual([served.includes(sign), plain.includes(sign)], [true, false], sign);
  }
  assert.ok(!served.includes(key));
});

test("an entry replaces the last; a repeated or overtaken one changes nothing", async (t) => {
  const { enter, held } = await inRound(t);
  for (const given of [entry(1, 1), entry(3, 4), entry(3, 4), entry(2, 2)]) {
    assert.equal(await enter("ada", given), undefined);
  }
  await enter("bo", { ...entry(1, 1), counts: [[[1, 3], 5]], code: "return [4]" });
  assert.deepEqual(await held(), [entry(3, 4), entry(1, 5)]);
});

test("a bad entry is refused with its cause, and the round goes on", async (t) => {
  const { enter, post, held, steer } = await inRound(t);
  const counted = (...counts) => ({ round: "r1", serial: 9, counts });
  await enter("ada", entry(1, 2));
  for (const [cause, given] of [
    ["oldRound", entry(9, 1, "r0")],
    ["overShare", entry(9, 6)],
    ["overShare", counted([[4], 3], [[2, 2], 3])],
    ...[[3], [4, 0], [5, -1], [1.5, 2.5], ["4"], []].map((p) => ["noPartition", counted([p, 1])]),
    ["malformed", counted([[4], 9], [[2, 2], -4])],
    ["malformed", counted([[3, 1], 1], [[1, 3], 1])],
    ["malformed", entry(9, 0.5)],
    ["malformed", null],
    ["tooLarge", { ...entry(9, 1), padding: "x".repeat(LIMITS.entryBytes) }],
    ["tooLarge", { ...entry(9, 1), padding: "x".repeat(3_000_000) }],
  ]) {
    assert.equal(await enter("ada", given), cause, JSON.stringify(given).slice(0, 80));
  }
  assert.equal(await post("enter", "{"), "malformed");
  assert.deepEqual(await held(), [entry(1, 2)]);

  await steer({ round: { ...ROUND, open: false } });
  assert.equal(await enter("ada", entry(2, 3)), "closed");
  assert.equal(await enter("ada", entry(1, 2)), undefined);
  await steer({ round: { ...ROUND, id: "i", kind: "invented" } });
  assert.equal(await enter("ada", { ...entry(9, 1, "i"), law: [[[5], 1]] }), "noPartition");
  assert.equal(await enter("ada", { ...entry(9, 1, "i"), law: [[[4], 2]] }), "malformed");
  await steer({ round: { ...ROUND, id: "r2", kind: "ask", step: "random.fair" } });
  const prediction = "x".repeat(LIMITS.textCharacters + 1);
  assert.equal(await enter("bo", { round: "r2", serial: 1, prediction }), "tooLong");
  assert.deepEqual(await held(), []);
});

test("a device that sends too often waits, and the others do not", async (t) => {
  const { enter } = await inRound(t);
  t.mock.timers.enable({ apis: ["Date"], now: Date.now() });
  for (let serial = 1; serial <= LIMITS.requestsAtOnce; serial++) {
    assert.equal(await enter("ada", entry(serial, 1)), undefined);
  }
  assert.equal(await enter("ada", entry(99, 1)), "tooFrequent");
  assert.equal(await enter("bo", entry(1, 1)), undefined);
  t.mock.timers.tick(1000 / LIMITS.requestsPerSecond);
  assert.equal(await enter("ada", entry(99, 1)), undefined);
});

test("a full room turns newcomers away, and keeps those it has", async (t) => {
  const { enter, listen } = await inRound(t);
  for (let device = 0; device < LIMITS.devices; device++) await enter(`d${device}`, entry(1, 1));
  assert.equal((await listen("join", { token: "late" })).code, "full");
  assert.equal(await enter("d0", entry(2, 2)), undefined);
});

test("a device has one stream, and can be dropped", async (t) => {
  const { listen, teacher, steer, enter } = await inRound(t);
  const older = await listen("join", { token: "ada" });
  const newer = await listen("join", { token: "ada" });
  assert.ok(await older.next("replaced"));
  newer.close();
  const joined = async () => (await teacher.next("joined")).joined;
  assert.deepEqual([await joined(), await joined(), await joined()], [1, 1, 0]);
  await steer({ round: { ...ROUND, dropped: [newer.first.device] } });
  assert.equal(await enter("ada", entry(1, 1)), "dropped");
});

test("without the key nobody steers, or reads an entry", async (t) => {
  const room = await inRound(t);
  const device = await room.listen("join", { token: "bo" });
  await room.enter("ada", entry(1, 3));
  const steering = { serial: 99, round: { ...ROUND, open: false } };
  for (const key of [undefined, "", "guess", device.first.room, [room.key]]) {
    assert.equal(await room.post("steer", { key, resume: true, steering }), "noKey");
    assert.equal((await room.listen("lead", { key, resume: true, steering })).code, "noKey");
  }
  await room.steer({ round: ROUND, totals: [0, 0, 0, 3, 0] });
  assert.deepEqual((await device.next("steering")).steering.round, ROUND);
  assert.doesNotMatch(JSON.stringify(device.heard), new RegExp(`counts|${room.key}`));
});

test("steering leads only to the page's own routes, and never back in time", async (t) => {
  const { steer, post, listen, key } = await inRound(t);
  const place = { id: "p", link: "#/ferrers?p=3,1" };
  await steer({ place });
  for (const link of ["https://site.example/#/list", "javascript:1", "//site.example", "#key=1"]) {
    assert.equal(await steer({ place: { id: "q", link } }), "noRoute");
  }
  await post("steer", { key, steering: { serial: 1, round: ROUND } });
  assert.deepEqual((await listen("join", { token: "late" })).first.steering, { serial: 2, place });
});

test("another site's page is refused, also under a name that leads here", async (t) => {
  const { post, key, port } = await inRound(t);
  const from = (name) => ({ host: `${name}:${port}`, origin: `http://${name}:${port}` });
  const body = { key, steering: { serial: 0 }, token: "ada", entry: entry(1, 1) };
  for (const path of ["lead", "steer", "join", "enter"]) {
    for (const origin of ["http://site.example", "null", `http://127.0.0.1:${port + 1}`]) {
      assert.equal(await post(path, body, { origin }), "otherSite");
    }
    assert.equal(await post(path, body, { "content-type": "text/plain" }), "otherSite");
    assert.equal(await post(path, body, from("laptop.local.somewhere.org")), "otherName");
  }
  for (const name of ["localhost", "[::1]", "192.0.2.23", "Laptop.local", "classroom.test"]) {
    assert.equal(await post("enter", body, from(name)), undefined, name);
  }
});

test("after a restart, an earlier key brings back its own room and no other", async (t) => {
  const before = await inRound(t);
  const { room: id } = (await before.listen("join", { token: "ada" })).first;
  await before.stop();
  const { listen, post, key } = await started(t, before.port);
  const steering = { serial: 1, round: ROUND };
  const ada = () => listen("join", { token: "ada", room: id });

  assert.equal((await listen("lead", { key: before.key, steering })).code, "noKey");
  const stranger = await listen("lead", { key: "mine", resume: true, steering });
  const waiting = await ada();
  assert.deepEqual(waiting.first, {});
  assert.equal(await post("enter", { token: "ada", room: id, entry: entry(1, 1) }), "oldRound");

  const teacher = await listen("lead", { key: before.key, resume: true, steering });
  assert.equal(await waiting.next("steering"), undefined);
  assert.deepEqual((await ada()).first.steering, steering);
  assert.equal((await listen("join", { token: "new" })).first.room, id);
  await post("enter", { token: "ada", room: id, entry: entry(1, 1) });
  assert.deepEqual(Object.values((await teacher.next("entries")).entries), [entry(1, 1)]);

  // The printed key takes over.
  await listen("lead", { key, steering });
  assert.equal(await stranger.next("entries"), undefined);
  assert.notEqual((await ada()).first.room, id);
  assert.equal(await post("steer", { key: before.key, resume: true, steering }), "noKey");
});

test("only the server's own computer may bring a room back", () => {
  const from = (remoteAddress, localAddress) =>
    isFromThisComputer({ socket: { remoteAddress, localAddress } });
  assert.deepEqual(
    [from("::1", "::1"), from("192.0.2.23", "192.0.2.23"), from("192.0.2.24", "192.0.2.23")],
    [true, true, false],
  );
});
