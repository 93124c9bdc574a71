import type { VNode } from "preact";
import { limit } from "../../engine/local";
import type { TupleSummary } from "../../engine/types";
import type { Job } from "../../engine/useJob";
import type { FrameProps } from "../../frame/Frame";
import { drawsParam } from "../../lab/DrawButtons";
import { choiceParam, numberParam, optionalParam } from "../../link/params";
import type { QueryOf } from "../../link/routes";
import type { Linked, LinkState } from "../../link/useLink";

export const params = {
  tab: optionalParam(choiceParam(["count", "sample", "estimates"])),
  n: numberParam(6, { max: () => limit("TUPLE_SUM") }),
  k: numberParam(3, { min: 1, max: () => limit("TUPLE_LENGTH") }),
  r: numberParam(4, { max: () => limit("TUPLE_SUM") }),
  by: choiceParam(["corners", "rows", "product"]),
  points: numberParam(5, { min: 1, max: () => limit("CAUCHY_POINTS") }),
  seed: numberParam(1),
  draws: optionalParam(drawsParam(0)),
};

declare module "../../link/routes" {
  interface Routes {
    compositions: QueryOf<typeof params>;
  }
}

type State = LinkState<typeof params>;

/** A summary with the set that it is of, which lags behind the link while the next is counted. */
export type Summary = TupleSummary & Pick<State, "n" | "k" | "r">;

export interface TabProps extends Omit<Linked<typeof params>, "bind"> {
  frame: Pick<FrameProps<NonNullable<State["tab"]>>, "text" | "tabs"> & { job: Job<Summary> };
  /** The fields for n, k and r. */
  fields: VNode[];
}

export interface CountProps extends TabProps {
  /** The choice between the ways to count. */
  method: VNode;
}
