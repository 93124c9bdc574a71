// The List view's state in the link.

import { NAMED_RULES, rulesInLink, rulesParam } from "../../controls/rules/param";
import { limit } from "../../engine/local";
import type { Contestant, Rules } from "../../engine/types";
import type { TabsProps } from "../../frame/Tabs";
import {
  bigNumberParam,
  choiceParam,
  numberParam,
  optionalParam,
  type Param,
  partitionParam,
} from "../../link/params";
import type { QueryOf } from "../../link/routes";
import type { Linked } from "../../link/useLink";

const residues = (modulus: number, ...allowed: number[]): Rules => ({
  residues: { modulus, allowed },
});
const pair = (left: Rules, right: Rules): [Contestant, Contestant] => [
  { rules: left },
  { rules: right },
];

export const PAIRS = {
  euler: pair(NAMED_RULES.odd, NAMED_RULES.distinct),
  glaisher: pair(residues(3, 1, 2), { maxCopies: 2 }),
  "self-conjugate": ["selfConjugate", { rules: { ...NAMED_RULES.odd, ...NAMED_RULES.distinct } }],
  conjugate: pair({ length: 4 }, { largestPart: 4 }),
  "rogers-ramanujan": pair({ minGap: 2 }, residues(5, 1, 4)),
  "near-miss": pair({ minGap: 3 }, residues(6, 1, 5)),
} satisfies Record<string, [Contestant, Contestant]>;

export type PairName = keyof typeof PAIRS;

const contestantParam: Param<Contestant> = {
  initial: "selfConjugate",
  read: (text) => {
    const name = text.replace("-", "").trim().toLowerCase();
    if (name === "selfconjugate") return "selfConjugate";
    return { rules: name === "all" ? {} : rulesParam().read(text) };
  },
  write: (family) =>
    family === "selfConjugate" ? "self-conjugate" : rulesInLink(family.rules) || "all",
};

export const params = {
  tab: choiceParam(["all", "families"]),
  n: numberParam(8, { max: 25_000 }),
  rules: rulesParam(),
  show: choiceParam(["diagrams", "text"]),
  order: choiceParam(["rising", "falling", "length"]),
  at: optionalParam(bigNumberParam(0n)),
  panel: choiceParam(["index", "compare"]),
  p: optionalParam(partitionParam([])),
  q: optionalParam(partitionParam([])),
  pair: choiceParam(Object.keys(PAIRS) as [PairName, ...PairName[]]),
  left: optionalParam(contestantParam),
  right: optionalParam(contestantParam),
  upTo: numberParam(40, { min: 5, max: () => limit("COMPARED") }),
};

declare module "../../link/routes" {
  interface Routes {
    list: QueryOf<typeof params>;
  }
}

export interface TabProps extends Linked<typeof params> {
  tabs: TabsProps<"index" | "compare" | "families">;
}
