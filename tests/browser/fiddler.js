// Seeded random clicks, typing and links, for a test and for the benchmark's soak.
import { followInPage } from "./settling.js";
import { ROUTES, STATES } from "./states.js";

/** The moves in one view before `randomUse` goes on to the next. */
const MOVES_A_STEP = 12;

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

const statesOf = (route) => STATES.filter((link) => link.startsWith(route));

/** Runs in the page, where it is quick enough to catch the moments between two states. */
async function fiddleInPage({ seed, actions, texts, keys, states }) {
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

/**
 * Makes `actions` random moves in the view `route`. Returns nothing if all went well; otherwise the
 * fault that the page shows, and the last links before it.
 */
export function fiddle(page, { route, seed, actions }) {
  const states = statesOf(route);
  const keys = KEYS[route].split(" ");
  return page.evaluate(fiddleInPage, { seed, actions, texts: TEXTS, keys, states });
}

/**
 * Returns a function that does one step of seeded random use on the page it is given: it follows a
 * link into some view and fiddles there. It throws if the page shows a fault.
 */
export function randomUse(seed) {
  let state = seed;
  const next = () => {
    state = (Math.imul(state, 22695477) + 1) >>> 0;
    return state;
  };
  const pick = (items) => items[Math.floor((next() / 2 ** 32) * items.length)];
  return async (page) => {
    const route = pick(ROUTES);
    await page.evaluate(followInPage, pick(statesOf(route)));
    const fault = await fiddle(page, { route, seed: next(), actions: MOVES_A_STEP });
    if (fault.length > 0) throw new Error(`Random use broke the page: ${fault.join(" ")}`);
  };
}
