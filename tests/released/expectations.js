// What the expectations in each release's links.js mean, given the text of the screen.

/** One spelling for `1,000` and `1000`, `12.5%` and `0.125`, `7 + 4` and `7+4`. */
function normalised(text) {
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
  const literal = normalised(expected).replace(/[$()*+.?[\\\]^{}]/g, "\\$&");
  if (/^(field:|from=|#\/)/.test(literal)) return new RegExp(`^${literal}$`, "m");
  if (literal.startsWith("on:")) return new RegExp(`^on:.*(${literal.slice(3)})`, "im");
  // Whole numbers and whole partitions only: 4+3 is not found in 14+3 or in 4+3+1.
  return new RegExp(
    `(?<!\\d[+./]?)${literal.replaceAll(" … ", "(?!\\d)[^]*?(?<!\\d)")}(?![+./]?\\d)`,
    "i",
  );
}

/** Those of the expectations that the text does not meet, and any problem that it reports. */
export function unmet(text, expectations) {
  const screen = normalised(text);
  const isMet = (each) =>
    each.not === undefined ? pattern(each).test(screen) : !pattern(each.not).test(screen);
  return [...expectations.filter((each) => !isMet(each)), ...(screen.match(/^alert:.*/gm) ?? [])];
}
