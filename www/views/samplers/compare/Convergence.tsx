// The share of draws that are out of place, as they add up: it keeps falling only if the sampler is fair.
import type { VNode } from "preact";
import { plainText } from "../../../controls";
import { Chart } from "../../../draw/Chart";
import { Curve, Legend } from "../../../draw/Curve";
import { Figure } from "../../../draw/Figure";
import { samplerStroke } from "../../../draw/samplerStroke";
import type { LabGrouping } from "../../../engine/types";
import type { SamplerRun } from "../../../lab/LabSession";
import { words as labWords, ofMeasure } from "../../../lab/words";
import { samplerName } from "../../../words/samplers";
import { compareWords as t } from "../words";

const CHANCE = { colour: "color-mix(in srgb, var(--ink) 15%, var(--paper))", width: 9 };

interface ConvergenceProps {
  grouping: LabGrouping;
  runs: SamplerRun[];
  place: number;
  /** The draws that are aimed at. */
  goal: number;
}

export function Convergence({ grouping, runs, place, goal }: ConvergenceProps): VNode {
  const { chance, measure } = grouping;
  const named = (text: string): string => ofMeasure(text, measure);
  const curves = runs.flatMap(({ sampler, result }) => {
    const score = result?.groupings[place];
    if (!result?.draws || !score) return [];
    const now: [number, number] = [result.draws, score.misplaced];
    return [{ sampler, now, points: [...score.history, now] }];
  });
  const most = Math.max(1000, goal === Infinity ? 0 : goal, ...curves.map(({ now }) => now[0]));
  // An endless run widens the axes a decade at a time, so that they hold still in between.
  const right = goal === Infinity ? 10 ** Math.ceil(Math.log10(most)) : most;
  const expected = (chance.find(([draws]) => draws >= right) ?? chance.at(-1))?.[1] || 0.01;
  const bottom = Math.min(0.01, expected / 4);
  const floored = ([draws, distance]: [number, number]): [number, number] => [
    draws,
    Math.max(bottom, distance),
  ];

  return (
    <Figure
      kind="plain"
      name="convergence"
      title={<h2 class="small">{named(t.convergence)}</h2>}
      csv={() => [
        [t.sampler, labWords.draws, named(plainText(labWords.misplaced))],
        ...curves.flatMap(({ sampler, points }) =>
          points.map((point) => [samplerName(sampler), ...point]),
        ),
      ]}
      caption={
        <Legend
          items={[
            ...curves.map(({ sampler }) => ({
              label: samplerName(sampler),
              ...samplerStroke(sampler),
            })),
            { label: t.chance, ...CHANCE },
          ]}
        />
      }
    >
      <Chart
        label={t.convergenceLabel}
        height="11.5rem"
        x={{ domain: [1, right], log: true, label: labWords.draws }}
        y={{ domain: [bottom, 1], log: true, label: plainText(labWords.misplaced) }}
      >
        {(plot) => (
          <>
            <Curve plot={plot} points={chance} {...CHANCE} />
            {curves.map(({ sampler, points, now }) => {
              const stroke = samplerStroke(sampler);
              const [draws, distance] = floored(now);
              return (
                <g key={sampler}>
                  <Curve plot={plot} points={points.map(floored)} {...stroke} width={1.75} />
                  <circle
                    cx={plot.x(draws)}
                    cy={plot.y(distance)}
                    r={0.2 * plot.rem}
                    style={{ fill: stroke.colour }}
                  />
                </g>
              );
            })}
          </>
        )}
      </Chart>
    </Figure>
  );
}
