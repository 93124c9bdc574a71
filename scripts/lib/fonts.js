// Cuts the mathematics font down to the symbols that formulas here can use.
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
// @ts-expect-error: the package ships no types
import subsetFont from "subset-font";
import { inRoot } from "./shell.js";

const SOURCE = "node_modules/@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff2";

/** @param {number} first @param {number} last */
const range = (first, last) =>
  String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, i) => first + i));

const SUBSETS = {
  math: [
    range(0x20, 0x7e),
    range(0x391, 0x3c9), // Greek
    range(0x1d434, 0x1d467), // italic letters
    range(0x1d6e2, 0x1d71b), // italic Greek
    range(0x2080, 0x2089), // subscripts
    "äöüÄÖÜßℎℓ±×·÷¬¯‾′″…⋯⋮←↑→↓↔↦⇒⇔∅∈∉∏∑−∓∗∘√∝∞∣∤∧∨∩∪∫∼≈≠≡≢≤≥≪≫⊂⊃⊆⊇⊈⊉⊢⊴⊵⋅⌈⌉⌊⌋⟨⟩⏞⏟‖★⋆✓☐ℕℤ",
  ].join(""),
  raised: "⁰¹²³⁴⁵⁶⁷⁸⁹⁻",
};

export async function subsetFonts() {
  const recipeChanged = statSync(fileURLToPath(import.meta.url)).mtimeMs;
  for (const [name, symbols] of Object.entries(SUBSETS)) {
    const file = inRoot(`www/generated/${name}.woff2`);
    if ((statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0) > recipeChanged) continue;
    const font = readFileSync(inRoot(SOURCE));
    writeFileSync(file, await subsetFont(font, symbols, { targetFormat: "woff2" }));
  }
}
