// The Feasible set view's state in the link.

import { limit } from "../../engine/local";
import type { FeasibleSet } from "../../engine/types";
import type { TabsProps } from "../../frame/Tabs";
import {
  bigNumberParam,
  choiceParam,
  flagParam,
  numberParam,
  optionalParam,
  type Param,
} from "../../link/params";
import type { QueryOf } from "../../link/routes";
import type { Linked } from "../../link/useLink";

export const MEASURES = ["evenness", "skewness", "median"] as const;
export const CHARTS = ["ranks", ...MEASURES] as const;
export type Measure = (typeof MEASURES)[number];

const amount = numberParam(0);

/** Unlike a partition, counts keep their order and their zeros. */
const countsParam: Param<number[]> = {
  initial: [],
  read: (text) => text.split(",").map(amount.read),
  write: String,
};

export const params = {
  tab: choiceParam(["decode", "race", "curves", "data"]),
  q: numberParam(40, { min: 1, max: () => limit("FEASIBLE_TOTAL") }),
  n: numberParam(6, { min: 1, max: () => limit("FEASIBLE_PARTS") }),
  zeros: flagParam(),
  x: optionalParam(bigNumberParam(1n)),
  counting: flagParam(),
  seed: numberParam(1),
  samples: numberParam(10, { min: 1, max: () => limit("FEASIBLE_SAMPLES") }),
  paired: flagParam(),
  chart: choiceParam(CHARTS),
  table: flagParam(),
  source: choiceParam(["counts", "letters"]),
  counts: optionalParam(countsParam),
};

declare module "../../link/routes" {
  interface Routes {
    feasible: QueryOf<typeof params>;
  }
}

export interface TabProps extends Linked<typeof params> {
  set: FeasibleSet;
  tabs: TabsProps<typeof params.tab.initial>;
}
