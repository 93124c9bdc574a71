// The room, with a browser for the teacher and one for each student. The protocol's own cases are
// in tests/package/room.test.js.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import os from "node:os";
import { test as base } from "@playwright/test";
import { publicName } from "../../bin/room/Door.js";
import { roomServer } from "../../bin/room/server.js";
import { roomLaunchOptions, startRoom } from "../../scripts/lib/room.js";
import { present, SCREENS } from "../../scripts/lib/screens.js";
import { launchWebKit, NO_WEBKIT, webKitPath } from "../../scripts/lib/webkit.js";
import { misfits } from "./fit.js";
import { axeViolations, button, downloaded, enter, expect } from "./support.js";

const test = base.extend({
  room: async ({ browser }, use) => {
    const [contexts, faults] = [[], []];
    const room = await startRoom();
    room.restart = async () => Object.assign(room, await startRoom(room.port));
    room.open = async (link, options, prepare) => {
      const context = await browser.newContext({ locale: "en-GB", ...options });
      contexts.push(context);
      context.on("weberror", (fault) => faults.push(fault.error().stack));
      const page = await context.newPage();
      await prepare?.(page);
      await page.goto(link);
      return page;
    };
    room.teacher = async (prepare) => {
      const page = await room.open(room.teacherLink, { viewport: SCREENS.present }, prepare);
      await expect(page.getByRole("img", { name: "QR code" })).toBeVisible();
      await page.keyboard.press("Escape");
      return page;
    };
    room.student = async (options, prepare) => {
      const phone = { viewport: SCREENS.phone, ...options };
      const page = await room.open(room.studentsLink, phone, prepare);
      await bar(page).locator(".open").waitFor();
      return page;
    };
    await use(room);
    for (const context of contexts) await context.close();
    await room.stop();
    expect(faults).toEqual([]);
  },
});
test.use({ launchOptions: roomLaunchOptions() });

const bar = (page) => page.locator(".room-bar");
const tap = (page, outcome) => button(page, outcome).click();
const go = (page, link) => page.evaluate((hash) => location.assign(hash), `#/${link}`);

/** The counts in the table's last column, which is the class's. */
const counts = (page, expected) =>
  expect(page.locator(".lab-rows td:last-child")).toHaveText(expected.map(String));

async function collect(teacher, source, n) {
  await button(teacher, "Collect draws").click();
  await teacher.getByRole("radio", { name: source }).check();
  await teacher.getByRole("dialog").getByRole("textbox", { name: "n", exact: true }).fill(`${n}`);
  await button(teacher, "Start the round").click();
}

async function fromMenu(teacher, item) {
  await button(teacher, "More for this round").click();
  await button(teacher, item).click();
}

const csv = async (teacher, item = "Download as CSV") =>
  String(await downloaded(teacher, () => fromMenu(teacher, item)))
    .trim()
    .split("\n");

async function fits(page, screen) {
  // The teacher's actions are all in the room's bar.
  const allowed = screen === "present" ? ["no main action"] : [];
  await expect.poll(() => page.evaluate(misfits, screen)).toEqual(allowed);
  const [strip, frame] = [await bar(page).boundingBox(), page.locator(".first-screen")];
  const { y, height } = await frame.boundingBox();
  expect(y + height).toBeLessThan(strip.y + 1);
  expect(strip.height).toBeLessThan(52);
}

const blockStorage = (page) =>
  page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new Error("blocked");
      },
    }),
  );

test("reloads, lost connections, repeats, latecomers and restarts end in the right totals", async ({
  room,
}) => {
  const teacher = await room.teacher();
  const [ada, bo] = [await room.student(), await room.student({}, blockStorage)];
  expect(await ada.evaluate(() => isSecureContext)).toBe(false);
  await collect(teacher, "Picks by hand", 4);
  await tap(ada, "3+1");
  await tap(bo, "4");
  await counts(teacher, [0, 0, 0, 1, 1]);

  for (const page of [teacher, ada, bo]) await page.reload();
  await expect(bar(bo)).toContainText("Sent to the teacher");
  await bo.context().setOffline(true);
  await tap(bo, "2+2");
  await expect(bar(bo)).not.toContainText("Sent to the teacher");
  await bo.context().setOffline(false);
  await counts(teacher, [0, 0, 1, 1, 1]);

  // The server hears the request but its answer is lost, so the page repeats it.
  const loseAnswer = async (route) => {
    const url = route.request().url().replace("classroom.test", "127.0.0.1");
    await route.fetch({ url, headers: { "content-type": "application/json" } });
    await route.abort();
  };
  await ada.route("**/room/enter", loseAnswer, { times: 2 });
  await tap(ada, "3+1");
  await expect(bar(ada)).toContainText("Sent to the teacher");
  await counts(teacher, [0, 0, 1, 2, 1]);

  // Bo's phone sleeps through a restart, and Ada draws while there is no server.
  await bo.goto("about:blank");
  await room.stop();
  await expect(bar(teacher)).toContainText("The server does not answer");
  await tap(ada, "1+1+1+1");
  await expect(bar(ada)).toContainText("It will be sent later");
  await room.restart();
  await counts(teacher, [1, 0, 1, 2, 1]);
  await tap(ada, "4");
  await expect(bar(ada).getByRole("alert")).toHaveText("A device’s share of this round is 3.");

  const late = await room.student();
  await tap(late, "2+1+1");
  // Until its share is used, a device that picks sees only its own.
  await counts(late, [0, 1, 0, 0, 0]);
  await counts(teacher, [1, 1, 1, 2, 1]);
  const second = await late.context().newPage();
  await second.goto(room.studentsLink);
  await expect(bar(late)).toContainText("open in another tab");
  await tap(second, "2+1+1");
  await counts(teacher, [1, 2, 1, 2, 1]);

  const name = await bar(second).getByText("Device").textContent();
  await fromMenu(teacher, "Drop a device’s entries");
  await teacher.getByRole("checkbox", { name }).uncheck();
  await teacher.keyboard.press("Escape");
  await button(teacher, "Close the round").click();
  await counts(ada, [1, 0, 1, 2, 1]);

  // This time the teacher opens the new link, in a new tab.
  await room.stop();
  await room.restart();
  const again = await teacher.context().newPage();
  await teacher.close();
  await again.goto(room.teacherLink);
  await expect(bar(again)).toContainText("2 joined");
  await counts(again, [1, 0, 1, 2, 1]);
  await expect(again.getByText("The round is closed.")).toBeVisible();
  await expect(bar(second)).toContainText("taken this device’s entries out");
  const rows = await csv(again);
  expect([rows.length, rows.at(-1)]).toEqual([4, "All,,1,0,1,2,1"]);
});

test("the key stays out of sight, and only this page's views are opened", async ({ room }) => {
  const [key, asked] = [room.teacherLink.split("=")[1], []];
  const teacher = await room.teacher((page) => page.on("request", (r) => asked.push(r.url())));
  const history = await (await teacher.context().newCDPSession(teacher)).send(
    "Page.getNavigationHistory",
  );
  await button(teacher, "Menu").click();
  await button(teacher, "Share").click();
  await expect(teacher.locator(".share-link")).toContainText(`http://127.0.0.1:${room.port}/#/`);
  const shown = [history.entries.map(({ url }) => url), asked, await teacher.content()];
  expect(shown.join()).not.toContain(key);
  const file = await downloaded(teacher, () => teacher.getByText("Download the page").click());
  expect(file.equals(readFileSync("dist/index.html"))).toBe(true);
  await teacher.keyboard.press("Escape");

  const ada = await room.student({ locale: "de" });
  await go(teacher, "franklin?p=7,6,2&lang=en");
  await button(teacher, "Bring everyone here").click();
  await expect(ada).toHaveURL(/#\/franklin\?p=7,6,2$/);
  await go(ada, "list");
  await ada.reload();
  await ada.getByRole("link", { name: "Zurück zur Klasse" }).click();
  await expect(ada).toHaveURL(/#\/franklin\?p=7,6,2$/);

  const steering = { serial: 2 * Date.now(), place: { id: "x", link: "#/elsewhere" } };
  const device = await ada.evaluate(() => localStorage.getItem("partition-explorer:room-device"));
  const dropped = [publicName(JSON.parse(device).token)];
  const round = { id: "r", kind: "ask", step: "stamps.postage", open: true, dropped };
  const url = `http://127.0.0.1:${room.port}/room/steer`;
  await teacher.request.post(url, { data: { key, steering: { ...steering, round } } });
  // Being dropped shows that this steering has arrived.
  await expect(bar(ada)).toContainText("aus der Runde genommen");
  await expect(ada).toHaveURL(/#\/franklin\?p=7,6,2$/);

  // Another site, even one that knew the key.
  const other = await room.open(`http://elsewhere.test:${room.port}/partition-explorer.html`);
  const body = JSON.stringify({ key, steering: { serial: 3 * Date.now() } });
  const answer = other.waitForResponse(url);
  await other.evaluate(
    ([to, body]) => fetch(to, { method: "POST", mode: "no-cors", body }).catch(() => {}),
    [url, body],
  );
  expect((await answer).status()).toBe(403);

  await ada.goto(`${room.studentsLink}#key=guess`);
  await expect(bar(ada)).toContainText("nicht der Schlüssel");
  await expect(bar(ada).getByRole("button")).toHaveCount(0);
  expect(ada.url()).not.toContain("guess");
});

test("each device draws from its own seed, and both screens fit", async ({ room }) => {
  const teacher = await room.teacher();
  const students = [await room.student(), await room.student()];
  await collect(teacher, "A sampler on each device", 6);
  await present(teacher);
  await button(students[0], "Draw one").click();
  for (const student of students) await button(student, "Draw all 20").click();
  await expect(teacher.getByText("40 draws from 2 devices")).toBeVisible();

  const engine = await (await import("../../dist/engine/index.js")).load();
  const seeds = (await csv(teacher)).slice(1, 3).map((row) => Number(row.split(",")[1]));
  expect(seeds[0]).not.toBe(seeds[1]);
  const draws = seeds.flatMap((seed) =>
    engine.sample({ sampler: "slice", n: 6 }, { draws: 20, seed }),
  );
  const expected = engine.list(6).map((parts) => draws.filter((d) => `${d}` === `${parts}`).length);
  for (const page of [teacher, ...students]) await counts(page, expected);

  await fits(teacher, "present");
  await fits(students[0], "phone");
  for (const page of [teacher, students[0]]) expect(await axeViolations(page)).toEqual([]);
  await expect(teacher.getByRole("img", { name: /thousand fair classes/ })).toHaveCount(0);
  await button(teacher, "Close the round").click();
  await expect(teacher.locator(".lab-head")).toContainText("Biased, proved");
  await expect(teacher.getByRole("img", { name: /thousand fair classes/ })).toBeVisible();
  await fits(students[0], "phone");
  await go(teacher, "samplers?live=1&lang=de");
  await fits(teacher, "present");
});

test("a closed round of picks gets the exact tail, on every screen and after a reload", async ({
  room,
}) => {
  const teacher = await room.teacher();
  const students = [await room.student(), await room.student()];
  await collect(teacher, "Picks by hand", 6);
  for (const student of [...students, ...students, ...students]) await tap(student, "3+2+1");
  await counts(teacher, [0, 0, 0, 0, 0, 6, 0, 0, 0, 0, 0]);
  await button(teacher, "Close the round").click();
  await teacher.reload();
  // Six picks agree 1 time in 11⁵ = 161,051.
  for (const page of [teacher, ...students]) {
    await expect(page.getByText("this uneven about 1 time in 160,000")).toBeInViewport();
  }
  await expect(teacher.locator(".lab-head")).toContainText("Biased");
});

test("a step's answers are counted, then revealed; students' text stays text", async ({ room }) => {
  const teacher = await room.teacher();
  const [ada, bo] = [await room.student(), await room.student()];
  await go(teacher, "lessons?lesson=stamps&step=3");
  await button(teacher, "Ask this step").click();
  const [markup, formula] = ['<img src=x onerror="alert(1)"> **$x$**', "=1+cmd|' /C calc'!A0"];
  await ada.getByRole("textbox", { name: /Predict/ }).fill(markup);
  await bo.getByRole("textbox", { name: /Predict/ }).fill(formula);
  await enter(ada, "Your answer", "12");
  await expect(bar(teacher)).toContainText("1 answered");
  await enter(ada, "Your answer", "14");
  await enter(bo, "Your answer", "@rude");
  await expect(bar(teacher)).toContainText("2 answered");

  await present(teacher);
  await button(teacher, "Reveal the answers").click();
  const spread = teacher.getByRole("dialog");
  await teacher.keyboard.press("PageDown");
  await expect(spread.locator("tr.right")).toHaveText(/14\s*Right01/);
  await expect(spread.getByRole("row", { name: "12 1 0" })).toBeVisible();
  await expect(spread.getByRole("row", { name: "Not readable 1 1" })).toBeVisible();
  await spread.getByText("Pick from 2 covered texts").click();
  await expect(teacher.locator("body")).not.toContainText(/onerror|calc'|rude/, {
    useInnerText: true,
  });
  await spread.getByLabel("Text 1").check();
  await expect(spread.locator("q")).toHaveText([markup]);
  await expect(spread.locator("q *")).toHaveCount(0);
  expect(await axeViolations(teacher)).toEqual([]);
  await teacher.keyboard.press("PageDown");

  await collect(teacher, "Real dice", 6);
  const rows = (await csv(teacher, "Download the round before")).join("\n");
  expect(rows).toContain(`,"${markup.replaceAll('"', '""')}",12,14,Yes`);
  expect(rows).toContain(`,'${formula},'@rude,'@rude,No`);
});

test("a lesson's show of hands is collected, and everyone returns to the step with it", async ({
  room,
}) => {
  const teacher = await room.teacher();
  const student = await room.student();
  const picks = [0, 0, 0, 0, 0, 2, 0, 0, 1, 0, 0];
  await present(teacher);
  for (const [lang, collecting, returning] of [
    ["de", "Wahl aller sammeln", "Zurück zu 5.1"],
    ["en", "Collect everyone’s picks", "Back to 5.1"],
  ]) {
    await go(teacher, `lessons?lesson=random&lang=${lang}`);
    await button(teacher, collecting).click();
    for (const pick of ["3+2+1", "4+2", "3+2+1"]) await tap(student, pick);
    await counts(teacher, picks);
    await fits(teacher, "present");
    await button(teacher, returning).click();
    for (const page of [teacher, student]) {
      await expect(page.locator("h1")).toContainText("5.1");
      await counts(page, picks);
    }
    expect((await bar(teacher).boundingBox()).height).toBeLessThan(52);
    await expect(bar(student)).toContainText("Taps here are not sent");
  }
  await button(teacher, "Ask this step").click();
  await expect(bar(student)).toContainText("Your teacher asks this step");
  await counts(student, picks);
  await enter(student, "Your answer", "3");
  await teacher.keyboard.press("PageDown");
  await expect(teacher.locator(".lesson-feedback")).toContainText("among them");

  // With the room's bar and a reply on the screen, the last row is still in sight.
  await go(student, "lessons?lesson=random&step=2");
  await enter(student, "Your answer", "6");
  await expect(student.locator(".lesson-feedback")).toContainText("1/6");
  await expect(student.locator(".lab-rows tr").last()).toBeInViewport({ ratio: 0.9 });
  await go(teacher, "lessons?lesson=random&sheet=recap");
  await expect(teacher.locator(".lesson-recap")).toContainText("5+1");
  await expect(teacher.getByText("Still open")).toHaveCount(0);
});

test("invented samplers stand side by side, and their code stays where it is", async ({ room }) => {
  const sent = [];
  const teacher = await room.teacher();
  const listen = (page) => page.on("request", (request) => sent.push(request.postData()));
  const [ada, bo] = [await room.student({}, listen), await room.student({}, listen)];
  const program = (n, code) => `samplers?part=invent&n=${n}&code=${encodeURIComponent(code)}`;
  const run = async (page, n, code) => {
    await go(page, program(n, code));
    await button(page, "Run").click();
  };
  await go(teacher, program(5, "return [n];"));
  await button(teacher, "Bring everyone here").click();
  await expect(bo).toHaveURL(/n=5&code=return/);
  // Bo keeps the program, and it does not run by itself.
  await collect(teacher, "Invented samplers", 3);
  await expect(bo).toHaveURL(/n=3&code=return/);
  await expect(bar(ada)).toContainText("Run sends your result");
  await run(ada, 3, "const secret = roll(n); return [secret, ...Array(n - secret).fill(1)];");
  await expect(teacher.getByText("1 sampler")).toBeVisible();
  await run(bo, 4, "return [n];");
  await expect(bar(bo)).toContainText("only partitions of 3");
  await run(bo, 3, "return [n];");
  await expect(teacher.locator("button.lab-head")).toHaveText([/choices: 1.*fair/i, /biased/i]);
  await counts(teacher, ["0.0000", "0.0000", "1.0000"]);
  expect(sent.join()).not.toMatch(/secret|return/);
});

test("if nobody gets in, the teacher is told what to try", async ({ page }) => {
  // It listens on the loopback address, and only believes that it has two networks.
  const { networkInterfaces } = os;
  const at = (address) => [{ address, family: "IPv4" }];
  os.networkInterfaces = () => ({ eth0: at("198.51.100.7"), wlan0: at("192.0.2.23") });
  const { server, greeting } = roomServer("0.0.0.0");
  try {
    await once(server.listen(0, "127.0.0.1"), "listening");
    await page.clock.install();
    await page.goto(greeting()[0].split(/ +/)[1].replace("localhost", "127.0.0.1"));
    await expect(page.locator(".room-address")).toContainText("192.0.2.23");
    await expect(page.getByText("firewall")).toBeHidden();
    await page.clock.runFor(60_000);
    await expect(page.getByText("firewall")).toBeVisible();
    await page.getByLabel("The network that").selectOption("eth0: 198.51.100.7");
    await expect(page.locator(".room-address")).toContainText("198.51.100.7");
    expect(await axeViolations(page)).toEqual([]);
    await page.getByRole("link", { name: "Tally by hand instead" }).click();
    await tap(page, "4+2");
    await expect(page).toHaveURL(/hand=0,0,0,0,0,0,0,0,1,0,0/);
  } finally {
    os.networkInterfaces = networkInterfaces;
    server.close().closeAllConnections();
  }
});

test("a student in WebKit follows the teacher and is counted", async ({ room }) => {
  test.skip(!webKitPath(), NO_WEBKIT);
  const teacher = await room.teacher();
  const webKit = await launchWebKit();
  try {
    await webKit.goto(`http://127.0.0.1:${room.port}/`);
    await expect(bar(teacher)).toContainText("1 joined");
    await collect(teacher, "Real coins", 3);
    await webKit.waitFor(() => document.querySelectorAll(".lab-outcome").length === 3);
    await webKit.evaluate(() => document.querySelector(".lab-outcome").click());
    await counts(teacher, [1, 0, 0]);
    await webKit.waitFor(() => document.querySelector("main").textContent.includes("class: 1"));
  } finally {
    await webKit.close();
  }
});
