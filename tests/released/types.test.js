import { test } from "node:test";
import { typeCheck } from "../engine/typeCheck.js";

for (const release of ["0.1.0", "0.2.0"]) {
  test(`a program written against ${release} still type-checks`, () =>
    typeCheck(`tests/released/${release}/program.ts`));
}
