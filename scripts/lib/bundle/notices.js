// The licences of what the page embeds. The page travels alone, so it carries them itself.
import { appendFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { inRoot, output } from "../shell.js";
import { TARGET } from "../toolchain.js";

/** Where Vite lists the npm packages that it bundled. */
export const BUNDLED_LIST = "bundled.json";

const FONTS = [
  "@fontsource/stix-two-math",
  "@fontsource-variable/source-sans-3",
  "@fontsource-variable/source-serif-4",
];
/** In dist/engine/ but not in the page, so Vite's list lacks it. */
const ENGINE_ONLY = ["fflate"];
const COPYRIGHT_LINE = /^\s*(Copyright (\(c\)|©|\d{4}|\[\d).*|Google Inc\.)$/gim;

/** @typedef {{ name: string, text?: string }} Work */

/** @returns {Work[]} */
function crates() {
  const shared = ["--locked", "--features=partition-explorer/wasm"];
  const embedded = ["--package=partition-explorer", "--package=workbook"];
  const tree = ["tree", ...shared, ...embedded, `--target=${TARGET}`];
  const linked = output("cargo", [...tree, "--edges=normal,no-proc-macro", "--prefix=none"])?.split(
    "\n",
  );
  const metadata = output("cargo", [
    "metadata",
    ...shared,
    "--format-version=1",
    `--filter-platform=${TARGET}`,
  ]);
  if (!linked || !metadata) throw new Error("cargo could not list the crate's dependencies.");
  /** @type {{ name: string, version: string, license: string, source: unknown, manifest_path: string }[]} */
  const packages = JSON.parse(metadata).packages;
  return packages
    .filter(
      ({ name, version, source }) =>
        source && linked.some((line) => line.startsWith(`${name} v${version}`)),
    )
    .map(({ name, license, manifest_path }) => {
      const folder = dirname(manifest_path);
      const files = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
      // Where there is a choice we take MIT, unless the licences hold together.
      const chosen = license.includes("AND")
        ? files
        : [files.find((file) => /mit/i.test(file)) ?? files[0] ?? []].flat();
      return {
        name: `${name} (${license})`,
        text: chosen.map((file) => readFileSync(join(folder, file), "utf8")).join("\n"),
      };
    });
}

export function writeNotices() {
  const list = inRoot("dist", BUNDLED_LIST);
  /** @type {Work[]} */
  const works = [
    {
      name: "Partition Explorer (MIT OR Apache-2.0)",
      text: readFileSync(inRoot("LICENSE-MIT"), "utf8"),
    },
    ...JSON.parse(readFileSync(list, "utf8")),
    ...[...FONTS, ...ENGINE_ONLY].map((name) => ({
      name,
      text: readFileSync(inRoot("node_modules", name, "LICENSE"), "utf8"),
    })),
    ...crates(),
  ];
  rmSync(list);

  // Most differ only in their copyright lines, so each wording stands once, under all its holders.
  const holders = /** @type {Map<string, string[]>} */ (new Map());
  for (const { name, text = "" } of works) {
    const terms = text
      .replace(COPYRIGHT_LINE, "")
      .replace(/^\s*(The )?MIT License.*/i, "")
      .replace(/END OF TERMS AND CONDITIONS.*/s, "")
      .replaceAll("https:", "http:")
      .replace(/\s+/g, " ")
      .trim();
    const copyrights = text.match(COPYRIGHT_LINE)?.map((line) => line.trim()) ?? [];
    holders.set(terms, [...(holders.get(terms) ?? []), [name, ...copyrights].join("\n  ")]);
  }
  const notices = [...holders]
    .map(([terms, names]) => `${names.join("\n")}\n\n${terms}\n`)
    .join("\n\n");
  writeFileSync(inRoot("dist/THIRD-PARTY.txt"), notices);
  // One sign beyond ASCII makes the browser decode the page into twice the memory.
  const comment = notices.replace(/-{2,}/g, "-").replaceAll("©", "(c)");
  for (const page of ["dist/index.html", "dist/room/index.html"]) {
    appendFileSync(inRoot(page), `<!--\n${comment}-->\n`);
  }
}
