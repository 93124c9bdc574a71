// The lab's state in the link, and what follows from it.

import { givenRules, rulesParam, rulesText } from "../../controls/rules/param";
import { engine, limit } from "../../engine/local";
import type { LabSetting, Rules, SamplerId } from "../../engine/types";
import type { FrameProps } from "../../frame/Frame";
import { drawsParam } from "../../lab/DrawButtons";
import { address, linkTo } from "../../link/address";
import {
  choiceParam,
  listParam,
  numberParam,
  optionalParam,
  type Param,
  partitionParam,
} from "../../link/params";
import type { QueryOf } from "../../link/routes";
import { type Linked, useLink } from "../../link/useLink";
import { SAMPLERS, samplerName } from "../../words/samplers";
import { STARTERS } from "./invent/starters";
import { words } from "./words";

const countParam = numberParam(0, { max: 10 ** 9 });

/** A count for each row of the table. `0`, or nothing, is a column without counts. */
const handParam: Param<number[] | null> = {
  initial: null,
  read: (text) => (/^\s*0?\s*$/.test(text) ? [] : text.split(",").map(countParam.read)),
  write: (counts) => (counts === null ? "" : counts.some(Boolean) ? counts.join() : "0"),
};

/** Any text is a program, the empty one too. */
const codeParam: Param<string | null> = {
  initial: null,
  read: (text) => text,
  write: (code) => code ?? "\0",
};

const isInventing = (): boolean => address.value.query.part?.trim().toLowerCase() === "invent";

export const params = {
  part: choiceParam(["compare", "watch", "mystery", "invent"]),
  n: numberParam(6, {
    min: () => Number(isInventing()),
    max: () => limit(isInventing() ? "INVENT" : "LAB"),
  }),
  seed: numberParam(1),
  rules: rulesParam(),
  k: numberParam(3, { min: 1, max: () => limit("TUPLE_LENGTH") }),
  r: numberParam(4, { max: () => limit("TUPLE_SUM") }),

  use: listParam(choiceParam([...SAMPLERS, "none"]), []),
  hand: handParam,
  draws: drawsParam(100),
  by: choiceParam(["outcome", "largestPart", "length", "firstEntry", "lastEntry"]),
  page: numberParam(1, { min: 1 }),
  row: optionalParam(numberParam(1, { min: 1 })),
  p: optionalParam(partitionParam([])),

  sampler: optionalParam(choiceParam(SAMPLERS)),
  number: numberParam(1, { min: 1, max: () => limit("TRACE_DRAW") }),

  case: numberParam(1, { min: 1, max: 9999 }),
  // Below 3 every sampler is fair.
  size: numberParam(6, { min: 3, max: 9 }),
  clues: numberParam(20, { max: 1_000_000 }),
  guess: optionalParam(choiceParam(["fair", "biased", "none"])),

  starter: optionalParam(choiceParam(STARTERS)),
  code: codeParam,
};

declare module "../../link/routes" {
  interface Routes {
    samplers: QueryOf<typeof params>;
  }
}

export interface LabLink extends Linked<typeof params> {
  /** What the frames of all parts share. */
  frame: Pick<FrameProps<LabLink["state"]["part"]>, "text" | "tabs">;
  setting: LabSetting;
  /** The samplers that run side by side. */
  samplers: SamplerId[];
  /** All that draw the same kind of outcome. */
  available: SamplerId[];
  watched: SamplerId;
  /** What the link asks for that belongs to the other kind of outcome. */
  leftOut: string[];
  /** The `href` at which one draw of a sampler is watched. */
  watching: (sampler: SamplerId) => string;
}

/** Algorithms 1 to 5, or else the samplers that can follow the rules. */
function usualSamplers(rules: Rules): SamplerId[] {
  const given = String(givenRules(rules));
  if (given === "") return SAMPLERS.slice(0, 5);
  return given === "length" ? ["unrank", "reject", "boltzmann"] : ["unrank", "reject"];
}

export function useLabLink(): LabLink {
  const [state, update, bind] = useLink(params);
  const { n, k, r, rules, sampler } = state;
  const use = state.use.filter((each) => each !== "none");
  // The first sampler named says whether partitions or tuples are drawn.
  const first = (state.part === "watch" ? sampler : null) ?? use[0] ?? sampler;
  const tupleSamplers = engine.tupleSamplers();
  const tuples = first != null && tupleSamplers.includes(first);
  const available = SAMPLERS.filter((each) => tupleSamplers.includes(each) === tuples);
  const named = available.filter((each) => use.includes(each));
  const usual = tuples ? available : usualSamplers(rules);
  const offered = named.length > 0 ? named : usual;
  const classAlone = state.hand !== null && String(state.use) === "none";
  const strangers = state.part === "compare" ? use.filter((each) => !named.includes(each)) : [];
  const leftOut = strangers.map(samplerName);
  if (tuples && givenRules(rules).length > 0) leftOut.push(rulesText(rules));
  for (const key of ["k", "r"] as const) {
    if (!tuples && key in address.value.query) leftOut.push(`${key} = ${state[key]}`);
  }
  const { page: text, parts: options } = words;
  return {
    frame: { text, tabs: { options, ...bind("part") } },
    state,
    update,
    bind,
    setting: { n, tuples, rules: tuples ? { length: k, maxPart: r } : rules },
    samplers: classAlone ? [] : offered,
    available,
    leftOut,
    watched: sampler && available.includes(sampler) ? sampler : (offered[0] as SamplerId),
    watching: (each) =>
      linkTo("samplers", {
        ...address.value.query,
        part: "watch",
        sampler: each,
        number: undefined,
      }),
  };
}
