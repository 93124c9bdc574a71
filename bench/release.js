// The first release, built, for benchmarks to run beside the present code.
import { existsSync, mkdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { inRoot, run } from "../scripts/lib/shell.js";

export const RELEASE = "1f09b33";

/** The folder that holds the release's dist/: the one named by RELEASE, or one built from Git. */
export function builtRelease() {
  const named = process.env.RELEASE;
  const folder = named ? resolve(named) : inRoot("target", `release-${RELEASE}`);
  if (existsSync(join(folder, "dist/engine/index.js"))) return folder;
  if (named) throw new Error(`RELEASE names ${folder}, which has no built dist/.`);
  console.error(`Building release ${RELEASE} in ${folder}.`);
  mkdirSync(folder, { recursive: true });
  run("git", ["archive", `--output=${join(folder, "source.tar")}`, RELEASE]);
  run("tar", ["-xf", "source.tar"], { cwd: folder });
  run(process.execPath, ["scripts/build.js"], { cwd: folder });
  return folder;
}
