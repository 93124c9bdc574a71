import { ROUTES, STATES } from "./states.js";
import { expect, open, test } from "./support.js";

const SEED = Number(process.env.SEED ?? 1);
const ACTIONS = Number(process.env.ACTIONS ?? 60);

const TEXTS = [
  "",
  "0",
  "1",
  "2",
  "3",
  "7",
  "12",
  "40",
  "300",
  "1e4",
  "1e9",
  "4294967297",
  "-3",
  "2.5",
  "x",
  "<b>",
  "5+3+3+1",
  "9,8,7",
  "1^30",
  "2^2000",
  "∅",
  "%",
  "1,2;3",
];
const KEYS = {
  ferrers: "p show shape orientation",
  franklin: "p n page",
  bijections: "map tab p inverse d k cell n page predict compare",
  list: "n rules at p q left right upTo",
  count: "n k m step rows period",
  series: "stock parts d factors z n k upto step way",
  walk: "n seed draws tree odds p path",
  samplers: "n seed rules k r use draws page number case size clues",
  shape: "n seed samplers mode",
  feasible: "q n zeros x seed samples counts chart",
  compositions: "n k r points seed draws",
  lessons: "lesson step sheet from",
};

/** Runs in the page, where it is quick enough to catch the moments between two states. */
async function fiddle({ seed, actions, texts, keys, states }) {
  let state = seed;
  const below = (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
  const pick = (items) => items[below(items.length)];
  const send = (element, ...types) => {
    for (const type of types) element.dispatchEvent(new Event(type, { bubbles: true }));
  };
  const done = [];
  for (let action = 0; action < actions; action++) {
    const kind = pick([
      "button",
      "button",
      "input, select",
      "input, select",
      "summary, a, svg g",
      "link",
    ]);
    const control = pick([...document.querySelectorAll(`main :is(${kind}):not([type=file])`)]);
    const route = states[0].split("?")[0];
    if (!control || !location.hash.startsWith(`#/${route}`)) {
      const [base, query] = pick(states).split("?");
      location.hash = `#/${base}?${query ?? ""}&${pick(keys)}=${pick(texts)}&${pick(keys)}=${pick(texts)}`;
    } else if (control.matches("[type=text], textarea")) {
      control.value = pick(texts);
      send(control, "input");
      control.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", bubbles: true }));
    } else if (control.matches("[type=range], select")) {
      control.value = control.options
        ? pick(control.options).value
        : below(Number(control.max) + 1);
      send(control, "input", "change");
    } else {
      control.dispatchEvent(new MouseEvent("click", { bubbles: true, cancelable: true }));
    }
    await new Promise((resume) => setTimeout(resume, pick([0, 10, 80])));
    done.push(location.hash);
    const fault = document
      .querySelector("main")
      .textContent.match(/.{0,60}(ran into a fault|broke off|undefined|NaN|\[object).{0,60}/);
    if (fault) return [fault[0], ...done.slice(-3)];
  }
  return [];
}

for (const [place, route] of ROUTES.entries()) {
  test(`seeded random clicks, typing and links never break ${route}`, async ({ page }) => {
    await page.addInitScript(() => Object.assign(window, { print() {} }));
    page.on("console", (message) => expect(message.type(), message.text()).not.toBe("error"));
    await open(page, route);
    const states = STATES.filter((link) => link.startsWith(route));
    const plan = {
      seed: 100 * SEED + place,
      actions: ACTIONS,
      texts: TEXTS,
      keys: KEYS[route].split(" "),
      states,
    };
    expect(await page.evaluate(fiddle, plan)).toEqual([]);
    await expect(page.locator("h1")).toBeVisible();
  });
}
