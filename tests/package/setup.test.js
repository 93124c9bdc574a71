import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { test } from "node:test";
import { checkNode } from "../../scripts/lib/packages.js";
import { inRoot, output } from "../../scripts/lib/shell.js";

test("a Node that cannot run the build is named, with the ones that can", () => {
  for (const version of ["20.19.0", "20.20.2", "22.12.0", "23.0.0", "24.1.0"]) checkNode(version);
  for (const version of ["18.20.4", "20.18.3", "21.7.3", "22.11.0"]) {
    assert.throws(() => checkNode(version), new RegExp(`20.19.*22.12.*is Node ${version}`));
  }
});

test("a checkout with Git's settings for Windows keeps LF", {
  skip: !existsSync(inRoot(".git")),
}, () => {
  const checkOut = ["-c", "core.autocrlf=true", "cat-file", "--filters", "HEAD:package.json"];
  assert.match(output("git", checkOut), /^[^\r]+\n[^\r]+$/);
});
