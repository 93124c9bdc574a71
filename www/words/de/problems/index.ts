import type { Problem } from "../../../engine/types";
import { whole } from "../../format";
import type { Wording } from "../../wording";
import * as bijection from "./bijection";
import * as input from "./input";
import { limits } from "./limits";
import * as program from "./program";
import * as rules from "./rules";
import * as sample from "./sample";
import * as series from "./series";
import * as table from "./table";

const words: Wording<Problem> = {
  ...input.problems,
  ...rules.problems,
  ...series.problems,
  ...bijection.problems,
  ...sample.problems,
  ...program.problems,
  ...table.problems,
  pastLimit: ({ limit }) =>
    `Das ist zu groß: Die Grenze für ${limits[limit.id]} liegt bei ${whole(limit.max)}.`,
};

export default words;
