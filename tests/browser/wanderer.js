// A seeded walk through the page in two tabs. After every step it checks that no work was lost, that
// no hidden result is shown, and that the language is the one chosen.
import assert from "node:assert/strict";
import { seededBelow } from "../engine/seeded.js";
import { settled } from "./settling.js";

const LINKS = [
  "count?n=50",
  "list?n=30",
  "bijections?map=glaisher",
  "samplers?part=invent",
  "samplers?part=invent&starter=sorted",
  "samplers?part=invent&code=return+[n];",
  "samplers?n=4&use=slice&hand=0",
  "samplers?n=3&use=none&hand=0,20,0",
  "walk?n=3&draws=0&odds=even&p=2",
  "lessons?lesson=random",
  "lessons?lesson=invent&step=3",
];
const VIEWS = ["samplers", "samplers", "walk", "count", "list", "bijections", "lessons"];
/** The results of those links, in both languages. */
const RESULTS = /204.226|5.604|6\+5\+4\+3|Biased|Verzerrt|Too few to tell|Zu wenige Z|gets 1\/4/;

/** Runs in the page. */
function look() {
  const records = Object.entries(localStorage).filter(([key]) => key.includes(":work:"));
  return {
    items: records.map(([, text]) => JSON.parse(text).item),
    // biome-ignore lint/performance/useDomNodeTextContent: only what is in sight counts
    text: document.querySelector(".first-screen")?.innerText ?? "",
    lang: document.documentElement.lang,
    isStep: document.querySelector(".step-sheet") !== null,
  };
}

/** Runs in the page. Clicks one of the matches, chosen by `turn`, and says whether there was one. */
function press([selector, turn]) {
  const all = [...document.querySelectorAll(selector)];
  all[turn % all.length]?.click();
  return all.length > 0;
}

/**
 * Both pages must be open at the explorer. With `reloadsFirst` off, only the second is reloaded, so
 * that the first one's memory can be watched.
 */
export function wanderer(pages, seed, { reloadsFirst = true } = {}) {
  const below = seededBelow(seed);
  const pick = (items) => items[below(items.length)];
  const tabs = pages.map((page) => ({ page, isHiding: false, lang: undefined }));
  let [tab] = tabs;
  let items = [];
  /** All that was typed, and every tally as it stood after a tap. */
  const [words, tallies, done] = [[], [], []];

  const click = (selector) => tab.page.evaluate(press, [selector, below(1000)]);
  const countsShown = async () =>
    (await tab.page.locator(".lab-count").allTextContents()).map(Number);

  async function travel(way) {
    const canGo = (key) => navigation[key];
    if (!(await tab.page.evaluate(canGo, way === "goBack" ? "canGoBack" : "canGoForward")))
      return false;
    await tab.page[way]();
  }

  async function type(selector) {
    const field = tab.page.locator(selector).first();
    if (!(await field.isVisible())) return false;
    words.push(`w${words.length};`);
    await field.fill(`${await field.inputValue()} ${words.at(-1)}`);
  }

  /** These change no work. One that cannot be made here gives false. */
  const moves = {
    menu: () => click(`.sidebar nav a[href^="#/${pick(VIEWS)}"]`),
    back: () => travel("goBack"),
    forward: () => travel("goForward"),
    link: () => tab.page.evaluate((link) => location.assign(`#/${link}`), pick(LINKS)),
    reload: () => (reloadsFirst || tab !== tabs[0]) && tab.page.reload(),
    part: () =>
      tab.page.url().includes("#/samplers") &&
      click(".frame-tabs :is([value=compare], [value=watch], [value=invent])"),
    size: () => tab.page.url().includes("#/samplers") && click(".frame-controls .field-box button"),
    play: async () => {
      const position = tab.page.locator(".transport input");
      return !tab.isHiding && (await position.isVisible()) && position.press("End");
    },
    language: async () => {
      const lang = await tab.page.locator(".tools [lang]").getAttribute("lang");
      // The other tab may take up this choice when it is next reloaded.
      for (const each of tabs) each.lang = each === tab ? lang : undefined;
      await click(".tools [lang]");
    },
    hide: async () => {
      if (!(await click(".results-switch button"))) return false;
      tab.isHiding = !tab.isHiding;
    },
    otherTab: () => {
      tab = tabs.find((each) => each !== tab);
      return tab.page.bringToFront();
    },
  };
  const edits = {
    program: () => type(".invent-editor textarea"),
    prediction: () => type(".lesson-blank.prediction input"),
    weight: () => click(".walk-weights button:last-of-type"),
    tap: async () => {
      const isCounting = await tab.page.locator(".lab-corner .icon-only").first().isVisible();
      if (!isCounting) return false;
      const before = await countsShown();
      await click(".lab-rows th button");
      await settled(tab.page);
      tallies.push(await countsShown());
      const sum = (counts) => counts.reduce((total, count) => total + count);
      assert.equal(sum(tallies.at(-1)), sum(before) + 1);
    },
  };
  const often = [
    "menu",
    "back",
    "back",
    "link",
    "link",
    "link",
    "play",
    "play",
    ...Object.keys(edits),
  ];
  const choices = [...Object.keys(moves), ...Object.keys(edits), ...often];

  function check(action, seen) {
    const now = new Map(seen.items.map((item) => [item.id, JSON.stringify(item)]));
    const changed = items.filter((item) => now.get(item.id) !== JSON.stringify(item));
    assert.ok(
      changed.every(({ id }) => now.has(id)),
      "an item is gone",
    );
    assert.ok(changed.length <= Number(action in edits), `${JSON.stringify(changed)} was changed`);
    items = seen.items;
    const all = [...now.values()].join();
    assert.deepEqual(
      words.filter((word) => !all.includes(word)),
      [],
      "typed words are gone",
    );
    const kept = items.flatMap(({ query }) => (query?.hand ? [query.hand.split(",")] : []));
    for (const tally of tallies) {
      const holds = (counts) =>
        counts.length === tally.length && tally.every((count, row) => counts[row] >= count);
      assert.ok(kept.some(holds), `the tally ${tally} is gone`);
    }
    // Lesson 5's first step is never solved here, so it always hides its verdict.
    const isHidden = seen.isStep ? tab.page.url().includes("from=random") : tab.isHiding;
    if (isHidden) assert.doesNotMatch(seen.text, RESULTS);
    else if (RESULTS.test(seen.text)) done.push("a result in sight");
    assert.equal(seen.lang, tab.lang ?? seen.lang);
  }

  async function step() {
    let action = pick(choices);
    while ((await (moves[action] ?? edits[action])()) === false) action = pick(choices);
    done.push(action);
    await settled(tab.page);
    try {
      check(action, await tab.page.evaluate(look));
    } catch (error) {
      error.message += `\nat ${tab.page.url().split("#")[1]}\nafter ${done.slice(-12).join(", ")}`;
      throw error;
    }
  }

  return { step, words, done, actions: [...Object.keys(moves), ...Object.keys(edits)] };
}
