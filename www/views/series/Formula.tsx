// The product and its expansion, written out so that single terms can be marked.
import type { ComponentChildren, VNode } from "preact";
import type { SeriesFactor, SeriesTerm } from "../../engine/types";
import { layout } from "../../state";
import { roughly, whole } from "../../words/format";
import type { State } from "./product";

const MOST_FACTORS = { laptop: 8, present: 6, phone: 6 };
const LEADING_TERMS = 7;

export const written = (value: bigint): string =>
  value < 1e12 && value > -1e12 ? whole(value) : roughly(value);

function Power({ letter, exponent }: { letter: string; exponent: number }): VNode | null {
  if (exponent === 0) return null;
  return (
    <>
      <var>{letter}</var>
      {exponent > 1 && <sup>{exponent}</sup>}
    </>
  );
}

interface Summand {
  negative?: boolean;
  marked?: boolean;
  content: ComponentChildren;
}

/** A sum in which `null` stands for terms left out. */
function Sum({ summands }: { summands: (Summand | null)[] }): VNode[] {
  return summands.map((summand, index) => (
    <span key={index}>
      {(index > 0 || summand?.negative) && (
        <span class="series-sign">{summand?.negative ? "−" : "+"}</span>
      )}
      {summand?.marked ? <mark>{summand.content}</mark> : (summand?.content ?? "⋯")}
    </span>
  ));
}

/** The `wanted` places up to `last` in order, with `null` for each gap between them. */
function withGaps(wanted: number[], last: number): (number | null)[] {
  // A gap of one place is filled in: the dots would be no shorter than the term.
  const between = wanted.filter((place) => wanted.includes(place + 2)).map((place) => place + 1);
  const places = [...new Set([...wanted, ...between])].filter(
    (place) => place >= 0 && place <= last && place < Infinity,
  );
  places.sort((one, other) => one - other);
  const shown = places.flatMap((place, index) =>
    place > (places[index - 1] ?? -1) + 1 ? [null, place] : [place],
  );
  return (places.at(-1) ?? -1) < last ? [...shown, null] : shown;
}

const firstPlaces = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

function termsOf(factor: SeriesFactor, taken: SeriesTerm | undefined): (SeriesTerm | null)[] {
  if (factor.kind === "exponents") {
    const { exponents } = factor;
    const last = exponents.length - 1;
    const wanted = [...firstPlaces(LEADING_TERMS), exponents.indexOf(taken?.exponent ?? -1), last];
    return withGaps(wanted, last).map((place) => {
      const exponent = exponents[place ?? -1];
      return exponent === undefined ? null : { exponent, parts: Math.min(exponent, 1) };
    });
  }
  const last = factor.copies ?? Infinity;
  const wanted = [0, 1, 2, taken?.parts ?? 0, last];
  return withGaps(wanted, last).map((parts) =>
    parts === null ? null : { exponent: parts * factor.value, parts },
  );
}

interface FactorsProps {
  factors: SeriesFactor[];
  z: State["z"];
  /** How many of them have been multiplied in. */
  step: number;
  /** The term that the chosen way takes from each. */
  taken: SeriesTerm[] | undefined;
}

export function Factors({ factors, z, step, taken }: FactorsProps): VNode {
  const last = factors.length - 1;
  const used = taken?.flatMap(({ exponent }, place) => (exponent > 0 ? [place] : [])) ?? [];
  const most = MOST_FACTORS[layout.value];
  const wanted = last < most ? firstPlaces(most) : [0, 1, 2, step - 1, last, ...used.slice(-12)];
  const bracket = (place: number): VNode => {
    const summands = termsOf(factors[place] as SeriesFactor, taken?.[place]).map(
      (term) =>
        term && {
          negative: z === "-1" && term.parts % 2 === 1,
          marked: term.exponent === taken?.[place]?.exponent,
          content: (
            <>
              {term.exponent === 0 && 1}
              {z === "z" && <Power letter="z" exponent={term.parts} />}
              <Power letter="q" exponent={term.exponent} />
            </>
          ),
        },
    );
    const look =
      place >= step ? " waiting muted" : place === step - 1 && step <= last ? " newest" : "";
    return (
      <span key={place} class={`series-factor${look}`}>
        (<Sum summands={summands} />)
      </span>
    );
  };
  return <>{withGaps(wanted, last).map((place) => (place === null ? " ⋯ " : bracket(place)))}</>;
}

interface ExpansionProps {
  values: bigint[];
  /** The power to mark. */
  total: number;
  /** Whether the series goes on past the coefficients. */
  endless: boolean;
  /**
   * Set before the first factor is multiplied in. The sum then counts as a result, and can be
   * hidden.
   */
  unplayed: boolean;
}

export function Expansion({ values, total, endless, unplayed }: ExpansionProps): VNode {
  const powers = [...values.keys()].filter((power) => values[power] !== 0n || power === total);
  const last = powers.length - 1;
  const leading = layout.value === "laptop" ? LEADING_TERMS : 4;
  const wanted = [...firstPlaces(leading), powers.indexOf(total), endless ? 0 : last];
  const summands = withGaps(wanted, endless ? Infinity : last).map((place): Summand | null => {
    const power = powers[place ?? -1];
    if (power === undefined) return null;
    const value = values[power] ?? 0n;
    const size = value < 0n ? -value : value;
    const number = size === 1n && power > 0 ? "" : written(size) + (size < 1e12 ? "" : " ");
    const content = (
      <>
        {number}
        <Power letter="q" exponent={power} />
      </>
    );
    return { negative: value < 0n, marked: power === total, content };
  });
  return (
    <p class={`series-formula series-expansion${unplayed ? " result" : ""}`}>
      ={" "}
      <Sum
        summands={summands.filter((summand, index) => summand || summands[index - 1] !== null)}
      />
    </p>
  );
}
