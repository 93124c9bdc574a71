// The tuples as a picture, beside inclusion–exclusion term by term.
import type { VNode } from "preact";
import { BigNumber } from "../../controls/BigNumber";
import { Facts } from "../../controls/Facts";
import { Notice } from "../../controls/Notice";
import { RichText, Tex } from "../../controls/Tex";
import { Figure } from "../../draw/Figure";
import type { InclusionTerm, TupleSummary } from "../../engine/types";
import { Transport } from "../../player/Transport";
import { usePlayer } from "../../player/usePlayer";
import { useAnnouncement } from "../../state/announce";
import { roughly, whole } from "../../words/format";
import { CutTriangle } from "./CutTriangle";
import { EntryLaw } from "./EntryLaw";
import { StarsAndBars } from "./StarsAndBars";
import { words } from "./words";

export interface TupleSet {
  n: number;
  k: number;
  r: number;
}

const TERMS_IN_VIEW = 5;

function brief(value: bigint): string {
  return String(value).length > 9 ? roughly(value) : whole(value);
}

function Terms({
  k,
  terms,
  current,
}: {
  k: number;
  terms: InclusionTerm[];
  current: number;
}): VNode {
  const t = words();
  const first = Math.max(0, current + 1 - TERMS_IN_VIEW);
  const shown = [...terms.entries()].slice(first, first + TERMS_IN_VIEW);
  const later = terms.length - first - shown.length;
  return (
    <div>
      <table class="inclusion-terms" aria-label={t.terms}>
        <thead>
          <tr>
            <th>{t.term}</th>
            <th>{t.soFar}</th>
          </tr>
        </thead>
        <tbody>
          {shown.map(([j, { choices, ways, rest, total }]) => (
            <tr
              key={j}
              aria-current={j === current ? "step" : undefined}
              class={j > current ? "muted" : undefined}
            >
              <th scope="row">
                <Tex
                  tex={`${j === 0 ? "" : `${j % 2 ? "-" : "+"}\\tbinom{${k}}{${j}}\\,`}\\psi(${rest},${k})`}
                />{" "}
                <span class="term-value">
                  = {j % 2 ? "−" : ""}
                  {j > 0 && `${brief(choices)} · `}
                  {brief(ways)}
                </span>
              </th>
              <td>{brief(total)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {later > 0 && <p class="muted small">{t.moreTerms(later)}</p>}
    </div>
  );
}

interface CountingProps {
  set: TupleSet;
  summary: TupleSummary;
  tuple: number[] | undefined;
  onSelect: (entries: number[]) => void;
}

export function Counting({ set: { n, k, r }, summary, tuple, onSelect }: CountingProps): VNode {
  const t = words();
  const { count, terms, plane, entryLaw } = summary;
  const player = usePlayer(terms.length - 1, {
    subject: `${n} ${k} ${r}`,
    start: terms.length - 1,
    seconds: 1.4,
  });
  const headline = t.count(brief(count), count === 1n);
  useAnnouncement(`${headline}. ${t.step(player.step, r)}`);
  return (
    <div class="with-aside compositions">
      <Figure
        kind="stage"
        name="compositions"
        title={<h2>{plane || count === 0n ? headline : `${headline} · ${t.law}`}</h2>}
        caption={count === 0n ? t.empty(n, k, r) : tuple && <StarsAndBars entries={tuple} r={r} />}
        csv={() => [t.lawAxes, ...entryLaw.entries()]}
      >
        {plane ? (
          <CutTriangle
            n={n}
            r={r}
            points={plane}
            term={player.step}
            selected={tuple}
            onSelect={onSelect}
          />
        ) : (
          count > 0n && <EntryLaw law={entryLaw} height="100%" />
        )}
      </Figure>
      <div class="stack">
        <h2>{t.terms}</h2>
        <Transport player={player} />
        <p class="muted small">
          <RichText text={t.symbols} />
        </p>
        <Terms k={k} terms={terms} current={player.step} />
        <Notice>{t.step(player.step, r)}</Notice>
        <Facts facts={[[t.bounded, <BigNumber key="count" value={count} most={16} />]]} />
      </div>
    </div>
  );
}
