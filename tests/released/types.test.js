import { test } from "node:test";
import { typeCheck } from "../engine/typeCheck.js";

test("a program written against the release still type-checks", () =>
  typeCheck("tests/released/program.ts"));
