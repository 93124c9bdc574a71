import type { Problem } from "../../../engine/types";
import { whole } from "../../format";
import type { LimitWording, Wording } from "../../wording";
import * as bijection from "./bijection";
import * as composition from "./composition";
import * as count from "./count";
import * as feasible from "./feasible";
import * as input from "./input";
import * as rules from "./rules";
import * as sample from "./sample";
import * as series from "./series";
import * as table from "./table";

const limits: LimitWording = {
  ...input.limits,
  ...count.limits,
  ...rules.limits,
  ...series.limits,
  ...bijection.limits,
  ...sample.limits,
  ...feasible.limits,
  ...composition.limits,
};

const words: Wording<Problem> = {
  ...input.problems,
  ...rules.problems,
  ...series.problems,
  ...bijection.problems,
  ...sample.problems,
  ...table.problems,
  pastLimit: ({ limit }) =>
    `Das ist zu groß: Die Grenze für ${limits[limit.id]} liegt bei ${whole(limit.max)}.`,
};

export default words;
