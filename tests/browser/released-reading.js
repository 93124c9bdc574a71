// How the guard on released links reads the page. A new design changes this file, not the links.
import { settled } from "./states.js";

/** Runs in the page: all that <main> holds, seen or not, as a line for each text or control. */
export async function readPage() {
  for (const fold of document.querySelectorAll("main details")) fold.open = true;
  // Effects, which report a bad value, run just after the next frame.
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 1)));

  const CHOSEN = ":checked, [aria-pressed=true], [aria-selected=true]";
  const FIELD = "textarea, input:not([type=radio], [type=checkbox])";
  // The announcement lags, and may still speak of the link before.
  const SKIPPED = "option:not(:checked), [data-announcements]";
  // Other links may repeat the address, and so show a key that the view ignores.
  const TELLING = /#\/(lessons|ferrers)\?.*|from=[^&]*/;
  const lines = [`lang:${document.documentElement.lang}`];
  // A step's link leads on to its view, which then has the step beside it.
  const from = location.hash.match(/from=([^&]*)/)?.[1];
  if (from && document.querySelector("main .step-sheet")) lines.push(`from=${from}`);
  const read = (node) => {
    if (node.nodeType === Node.TEXT_NODE) lines.push(node.data);
    if (!node.matches || node.matches(SKIPPED)) return;
    const name = node.ariaLabel ?? (node.labels?.[0] ?? node).textContent;
    if (node.matches(CHOSEN)) lines.push(`on:${node.getAttribute("value") ?? ""} ${name}`);
    if (node.matches(FIELD)) lines.push(`field:${node.value}`);
    if (node.matches("[role=alert]")) lines.push(`alert:${node.textContent}`);
    if (node.dataset?.step) lines.push(`from=${node.dataset.step}`);
    lines.push(node.ariaLabel, node.getAttribute("href")?.match(TELLING)?.[0]);
    if (node.matches("math")) lines.push(node.textContent);
    else node.childNodes.forEach(read);
  };
  read(document.querySelector("main"));
  return lines.filter(Boolean).join("\n");
}

/** These showed on one long page what is now on tabs, so all their tabs are read. */
const SPLIT_INTO_TABS = /^(bijections|franklin|compositions)/;

export async function readAll(page, link) {
  if (!SPLIT_INTO_TABS.test(link)) return page.evaluate(readPage);
  const texts = [];
  for (const tab of await page.locator(".frame-tabs input").all()) {
    await tab.dispatchEvent("click");
    await settled(page);
    texts.push(await page.evaluate(readPage));
  }
  return texts.length > 0 ? texts.join("\n") : page.evaluate(readPage);
}

/** One spelling for `1,000` and `1000`, `12.5%` and `0.125`, `7 + 4` and `7+4`. */
export function normalised(text) {
  return text
    .replace(/[^\S\n]+/g, " ")
    .replace(/ ?([+=/→\n]) ?/g, "$1")
    .replaceAll("−", "-")
    .replace(/(?<=\d),\n?(?=\d{3}(?!\d))/g, "")
    .replace(/\d+(?:\.(\d+))?%/g, (percent, decimals = "") =>
      (Number.parseFloat(percent) / 100).toFixed(decimals.length + 2),
    );
}

function pattern(expected) {
  if (expected instanceof RegExp) return expected;
  // The feasible set's "Q = 60 in N = 4 parts" now reads "60 into 4 parts".
  const worded = expected.replace(/^Q = (\d+)$/, "$1 into").replace(/^N = (\d+)$/, "into $1");
  const literal = normalised(worded).replace(/[$()*+.?[\\\]^{}]/g, "\\$&");
  if (literal.startsWith("field:")) return new RegExp(`^${literal}$`, "m");
  if (literal.startsWith("on:")) return new RegExp(`^on:.*(${literal.slice(3)})`, "im");
  // Whole numbers and whole partitions only: 4+3 is not found in 14+3 or in 4+3+1.
  return new RegExp(
    `(?<!\\d[+./]?)${literal.replaceAll(" … ", "(?!\\d)[^]*?(?<!\\d)")}(?![+./]?\\d)`,
    "i",
  );
}

/** Those of the expectations that the page's text does not meet, and any problem that it reports. */
export function unmet(text, expectations) {
  const page = normalised(text);
  const isMet = (each) =>
    each.not === undefined ? pattern(each).test(page) : !pattern(each.not).test(page);
  return [...expectations.filter((each) => !isMet(each)), ...(page.match(/^alert:.*/gm) ?? [])];
}

/** Follows a link without loading the page again, by way of another view so that no state stays. */
export async function follow(page, link) {
  for (const hash of [link.startsWith("lessons") ? "#/ferrers" : "#/lessons", `#/${link}`]) {
    await page.evaluate((next) => {
      const changed = new Promise((resolve) =>
        addEventListener("hashchange", resolve, { once: true }),
      );
      if (location.hash === next) return;
      location.hash = next;
      return changed.then(() => new Promise((resolve) => setTimeout(resolve)));
    }, hash);
  }
}
