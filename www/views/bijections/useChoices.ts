// The view's state: which map, which way, which input. What the link leaves out, the map supplies.
import { useEffect, useMemo } from "preact/hooks";
import { attempt, engine, limit } from "../../engine/local";
import type { BijectionEntry, BijectionOptions, MapMember, MemberKind } from "../../engine/types";
import { address, changeQuery } from "../../link/address";
import { choiceParam, flagParam, numberParam, optionalParam, type Param } from "../../link/params";
import type { QueryOf } from "../../link/routes";
import { type UpdateLink, useLink } from "../../link/useLink";
import { memberInLink, randomInput } from "./members";

export type Tab = "move" | "pairs";
export type OptionName = "d" | "k" | "cell";

let entries: BijectionEntry[] | undefined;

export function allMaps(): BijectionEntry[] {
  entries ??= engine.bijections();
  return entries;
}

export const numberParams = {
  n: numberParam(0, { max: () => limit("PAIRING_SIZE") }),
  d: numberParam(2, { min: 1, max: () => limit("SIDE") }),
  /** The `d` of a map whose families depend on it. */
  base: numberParam(2, { min: 2, max: () => limit("SIDE") }),
  k: numberParam(1, { min: 1, max: () => limit("SIDE") }),
  cell: numberParam(1, { min: 1, max: () => limit("SIZE") }),
};

const mapParam: Param<string> = {
  initial: "glaisher",
  read: (text) => choiceParam(allMaps().map(({ id }) => id) as [string]).read(text),
  write: String,
};

const params = {
  tab: optionalParam(choiceParam<Tab>(["move", "pairs"])),
  map: mapParam,
  inverse: flagParam(),
  d: optionalParam(numberParams.d),
  k: optionalParam(numberParams.k),
  cell: optionalParam(numberParams.cell),
  n: optionalParam(numberParams.n),
  page: numberParam(1, { min: 1 }),
  predict: flagParam(),
  compare: flagParam(),
};

declare module "../../link/routes" {
  interface Routes {
    bijections: QueryOf<typeof params> & { [Key in MemberKey]?: string };
  }
}

type MemberKey = "p" | "guess";
type TypedMember = { text: string; kind: MemberKind; parts: number[] };

/** A list of numbers whose meaning depends on the map; null if the link has none. */
function useMember(key: MemberKey, kind: MemberKind): number[] | null {
  const read = (text: string): TypedMember => ({
    text,
    kind,
    parts: engine.parseMember(kind, text),
  });
  const [{ [key]: found }] = useLink({
    [key]: optionalParam({ initial: null, read, write: String }),
  });
  // `useLink` parses again only when the text changes, so a change of map is handled here.
  return useMemo(() => {
    if (!found || found.kind === kind) return found?.parts ?? null;
    return attempt(() => read(found.text).parts).value ?? null;
  }, [kind, found]);
}

/** The map's own example, unless the link's `d` or `k` rules it out. */
function exampleFor(entry: BijectionEntry, options: BijectionOptions): number[] {
  const { parts } = entry.examples[options.inverse ? 1 : 0];
  const isRefused = attempt(() => engine.bijection(entry.id, parts, options)).error;
  if (!isRefused || entry.overview[1].d === undefined) return parts;
  return attempt(() => randomInput(entry.id, options, 0).parts).value ?? parts;
}

export interface Choices {
  tab: Tab;
  entry: BijectionEntry;
  inverse: boolean;
  /** Of the input, and of the image. */
  kinds: [MemberKind, MemberKind];
  input: MapMember;
  optionNames: OptionName[];
  guess: number[] | null;
  /** Whether the map is one of the two from odd to distinct parts, and the other is beside it. */
  canCompare: boolean;
  compare: boolean;
  /** What the tab of all pairs shows. */
  overview: { n: number; leastN: number; options: BijectionOptions; page: number };
  update: UpdateLink<typeof params>;
  setMap: (id: string) => void;
  /** `extra` goes into the same step of the history. */
  setInput: (
    input: MapMember,
    continuing?: boolean,
    extra?: Record<string, string | undefined>,
  ) => void;
  setGuess: (guess: number[], continuing?: boolean) => void;
}

export const COMPARED = ["glaisher", "sylvester"];

export function useChoices(): Choices {
  const [link, update] = useLink(params);
  const { inverse, predict, page } = link;
  // `predict=1` is another way to write `hide=1`.
  useEffect(() => {
    if (predict) changeQuery({ predict: undefined, hide: "1" }, true);
  }, [predict]);
  const entry = allMaps().find(({ id }) => id === link.map) as BijectionEntry;
  const [from, to] = inverse ? ([1, 0] as const) : ([0, 1] as const);
  const kinds: Choices["kinds"] = [entry.kinds[from], entry.kinds[to]];
  const [given, guess] = [useMember("p", kinds[0]), useMember("guess", kinds[1])];
  const [usualN, usual] = entry.overview;
  const { leastN } = entry;
  const canCompare = COMPARED.includes(entry.id) && (!usual.d || (link.d ?? 2) === 2);
  const compare = canCompare && link.compare;
  // A link that names an n and no input is about the pairs.
  const { query } = address.value;
  const isAboutPairs = compare || (!query.p && !query.guess && (query.n ?? query.page));
  const tab = link.tab ?? (isAboutPairs ? "pairs" : "move");

  const optionNames = entry.options[from] as OptionName[];
  const options: BijectionOptions = { inverse };
  for (const name of optionNames) {
    // An option missing from the link comes from the map's example. The example's chosen cell may
    // not exist in the user's own diagram, so there it is the first cell.
    const ofExample = name === "cell" && given ? 1 : entry.examples[from].options[name];
    options[name] = link[name] ?? ofExample ?? usual[name];
  }
  const key = JSON.stringify([entry.id, options]);
  const parts = useMemo(() => given ?? exampleFor(entry, options), [given, key]);

  const setInput: Choices["setInput"] = (input, continuing, extra) => {
    const { inverse: backwards, ...numbers } = input.options;
    const written = Object.entries(numbers).map(([name, value]) => [
      name,
      value === usual[name as OptionName] ? undefined : String(value),
    ]);
    const p = memberInLink(entry.kinds[backwards ? 1 : 0], input.parts);
    const direction = backwards ? "1" : undefined;
    changeQuery(
      { p, inverse: direction, guess: undefined, ...Object.fromEntries(written), ...extra },
      continuing,
    );
  };

  return {
    tab,
    entry,
    inverse,
    kinds,
    input: { parts, options },
    optionNames,
    guess,
    canCompare,
    compare,
    overview: {
      n: Math.max(leastN, link.n ?? usualN),
      leastN,
      options: { d: usual.d && (link.d ?? usual.d), k: usual.k && (link.k ?? usual.k) },
      page,
    },
    update,
    setMap: (id) => {
      const forgotten = ["p", "guess", ...Object.keys(params)].map((name) => [name, undefined]);
      const kept = tab === "pairs" ? { tab } : {};
      changeQuery({ ...Object.fromEntries(forgotten), map: id, ...kept });
    },
    setInput,
    setGuess: (next, continuing) =>
      changeQuery({ guess: memberInLink(kinds[1], next) }, continuing),
  };
}
