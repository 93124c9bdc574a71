// The head and the foot of each sampler's column.
import { Eye } from "lucide";
import type { ComponentChildren, VNode } from "preact";
import { Button } from "../../../controls/Button";
import { Icon } from "../../../controls/Icon";
import { samplerStroke } from "../../../draw/samplerStroke";
import type { Acceptance, Judgement, LabBoard, SamplerId } from "../../../engine/types";
import type { SamplerRun } from "../../../lab/LabSession";
import type { PlannedLab } from "../../../lab/useLab";
import { VerdictBadge } from "../../../lab/VerdictBadge";
import {
  words as labWords,
  ofMeasure,
  poolingText,
  refusalText,
  tailText,
} from "../../../lab/words";
import { decimal, fractionText, percent, roughly, whole } from "../../../words/format";
import { attemptsText, samplerMotto, samplerName } from "../../../words/samplers";
import type { LabLink } from "../link";
import { words } from "./words";

/** The clock is too coarse to time less work than this. */
const SHORTEST_MILLISECONDS = 2;

interface HeadsProps {
  lab: PlannedLab;
  link: LabLink;
  onInsist: (sampler: SamplerId) => void;
}

export function SamplerHeads({ lab, link, onInsist }: HeadsProps): VNode {
  const t = words();
  const status = ({ sampler, column, reading, refusal }: SamplerRun): VNode => {
    if (refusal) return <span class="lab-refusal">{refusalText(refusal)}</span>;
    if (column && reading?.hopeless) {
      return (
        <span class="lab-refusal">
          {labWords().hopeless(attemptsText(column.acceptance.attemptsLog10))}
          <Button label={labWords().insist} onClick={() => onInsist(sampler)} />
        </span>
      );
    }
    return <VerdictBadge verdict={reading?.verdict} />;
  };
  return (
    <thead>
      <tr>
        <th scope="col">{t.setSize(lab.plan.count, lab.setting.tuples)}</th>
        {lab.runs.map((run) => (
          <th
            key={run.sampler}
            scope="col"
            style={{ "--sampler": samplerStroke(run.sampler).colour }}
          >
            <a class="lab-name" href={link.watching(run.sampler)} title={t.watch}>
              {samplerName(run.sampler)}
              <Icon shape={Eye} />
            </a>
            <span class="lab-motto">{samplerMotto(run.sampler)}</span>
            {status(run)}
          </th>
        ))}
      </tr>
    </thead>
  );
}

function acceptanceText({ attemptsLog10, rate }: Acceptance): string {
  if (attemptsLog10 > 2) return words().oneIn(attemptsText(attemptsLog10));
  if (attemptsLog10 < 1e-12) return percent(1, 0);
  const isShort = rate && rate.denominator < 1000n;
  return `${isShort ? fractionText(rate) : ""} ≈ ${percent(10 ** -attemptsLog10, 0)}`;
}

function testText(judgement: Judgement | null | undefined, cells: number): ComponentChildren {
  if (!judgement || judgement.chiSquare.degrees === 0) return undefined;
  const { statistic, degrees, tail } = judgement.chiSquare;
  const pooling = poolingText(judgement.chiSquare, cells);
  return (
    <span title={words().degrees(degrees)}>
      {roughly(statistic)} <span class="lab-tail">{tailText(tail)}</span>
      {pooling && <span class="lab-pooling">{pooling}</span>}
    </span>
  );
}

export function SamplerNumbers({ lab, place }: { lab: PlannedLab; place: number }): VNode {
  const t = words();
  const { runs } = lab;
  const { measure } = lab.plan.boards[place] as LabBoard;
  const score = ({ reading }: SamplerRun) => (reading?.draws ? reading.boards[place] : undefined);
  const cells = (run: SamplerRun): number => score(run)?.counts.length ?? 0;
  const speed = ({ reading }: SamplerRun): string | undefined =>
    reading && reading.milliseconds >= SHORTEST_MILLISECONDS
      ? roughly((1000 * reading.draws) / reading.milliseconds, 2)
      : undefined;
  const distance = (run: SamplerRun): string | undefined => {
    const found = score(run)?.uniform.totalVariation;
    return found === undefined ? undefined : decimal(found, 4);
  };
  const rows: [string, (run: SamplerRun) => ComponentChildren][] = [
    [labWords().draws, ({ reading }) => reading && whole(reading.draws)],
    [ofMeasure(t.totalVariation, measure), distance],
    [ofMeasure(t.againstUniform, measure), (run) => testText(score(run)?.uniform, cells(run))],
  ];
  if (runs.some(({ column }) => column?.laws[place])) {
    rows.push([ofMeasure(t.againstLaw, measure), (run) => testText(score(run)?.own, cells(run))]);
  }
  rows.push(
    [t.restarts, ({ reading }) => reading && whole(reading.restarts)],
    [t.acceptance, ({ column }) => column && acceptanceText(column.acceptance)],
    [t.speed, speed],
  );
  return (
    <tfoot>
      {rows.map(([name, value]) => (
        <tr key={name}>
          <th scope="row">{name}</th>
          {runs.map((run) => (
            <td key={run.sampler}>{value(run) ?? "–"}</td>
          ))}
        </tr>
      ))}
    </tfoot>
  );
}
