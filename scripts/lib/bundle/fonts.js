// Cuts the fonts down to the symbols and weights that the page can use.
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
// @ts-expect-error: the package ships no types
import subsetFont from "subset-font";
import { inRoot } from "../shell.js";

const MATH = "@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff2";
const SERIF = "@fontsource-variable/source-serif-4/files/source-serif-4-latin-wght-normal.woff2";

/** @param {number} first @param {number} last */
const range = (first, last) =>
  String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, i) => first + i));

const FORMULAS = [
  range(0x20, 0x7e),
  range(0x391, 0x3c9), // Greek
  range(0x1d434, 0x1d467), // italic letters
  range(0x1d6e2, 0x1d71b), // italic Greek
  range(0x2080, 0x2089), // subscripts
  "äöüÄÖÜßℎℓ±×·÷¬¯‾′″…⋯⋮←↑→↓↔↦⇒⇔∅∈∉∏∑−∓∗∘√∝∞∣∤∧∨∩∪∫∼≈≠≡≢≤≥≪≫⊂⊃⊆⊇⊈⊉⊢⊴⊵⋅⌈⌉⌊⌋⟨⟩⏞⏟‖★⋆✓☐ℕℤ",
].join("");

/** @type {Record<string, [source: string, symbols: string, variationAxes?: object]>} */
const SUBSETS = {
  math: [MATH, FORMULAS],
  raised: [MATH, "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"],
  serif: [SERIF, range(0x20, 0x3ff) + range(0x2000, 0x22ff), { wght: { min: 400, max: 700 } }],
};

export async function subsetFonts() {
  const recipeChanged = statSync(fileURLToPath(import.meta.url)).mtimeMs;
  for (const [name, [source, symbols, variationAxes]] of Object.entries(SUBSETS)) {
    const file = inRoot(`www/generated/${name}.woff2`);
    if ((statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0) > recipeChanged) continue;
    const font = readFileSync(inRoot("node_modules", source));
    writeFileSync(file, await subsetFont(font, symbols, { targetFormat: "woff2", variationAxes }));
  }
}

/** Temml's own font holds script capitals, which no formula here has. @type {import("vite").Plugin} */
export const withoutTemmlFont = {
  name: "without-temml-font",
  generateBundle: {
    order: "post",
    handler(_, bundle) {
      for (const file of Object.values(bundle)) {
        if (file.type !== "asset" || !file.fileName.endsWith(".css")) continue;
        file.source = String(file.source).replace(/@font-face\{font-family:Temml;[^}]*\}/, "");
      }
    },
  },
};
