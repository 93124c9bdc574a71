// A recurrence at work: earlier numbers travel along arcs into the next one.
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { Tex, texNumber } from "../../controls/Tex";
import { Figure } from "../../draw/Figure";
import { type Drawing, type Point, Sheet } from "../../draw/Sheet";
import type { Size } from "../../draw/useSize";
import { engine } from "../../engine/local";
import type { RecurrenceStep, RecurrenceTerm } from "../../engine/types";
import { numberParam, optionalParam } from "../../link/params";
import { useLink } from "../../link/useLink";
import { arrival, useLinkedPlayer } from "../../player/useLinkedPlayer";
import { eased } from "../../player/usePlayer";
import { useAnnouncement } from "../../state/announce";
import { whole } from "../../words/format";
import { type Arc, Arrow, along } from "./Arrow";
import { Cell } from "./Cell";
import { StepControls } from "./StepControls";
import { stepWords } from "./stepWords";

type Method = "euler" | "divisors";

export const PARAMS = {
  euler: { n: numberParam(12, { min: 1, max: 100 }), step: optionalParam(numberParam(0)) },
  divisors: { n: numberParam(8, { min: 1, max: 40 }), step: optionalParam(numberParam(0)) },
};

const MOST_WRITTEN_TERMS = 10;
/** A longer row leaves its numbers to the caption, so that every arc stays in sight. */
const MOST_WITH_NUMBERS = 20;
/** The room for the names of the lines, in rem. */
const MARGIN = 5.6;

/** The sum in numbers, as TeX that also reads well aloud. */
function equation(method: Method, { n, terms, total, value }: RecurrenceStep): string {
  const number = (shown: number): string => texNumber(whole(shown));
  const sum = (write: (term: RecurrenceTerm) => string): string =>
    terms
      .slice(0, method === "euler" ? undefined : MOST_WRITTEN_TERMS)
      .map((term, index) => (term.weight < 0 ? "-" : index > 0 ? "+" : "") + write(term))
      .join("");
  if (method === "euler") {
    const inNumbers = terms.length > 1 ? `${sum((term) => number(term.value))} = ` : "";
    const named = terms.length <= 6 ? `${sum((term) => `p(${n - term.offset})`)} = ` : "";
    return `p(${n}) = ${named}${inNumbers}${number(value)}`;
  }
  const products = sum((term) => `${term.weight}\\cdot ${number(term.value)}`);
  const more = terms.length > MOST_WRITTEN_TERMS ? "+\\cdots" : "";
  // No brackets around the sum: a line cannot break inside them.
  return `${n}\\,p(${n}) = ${products}${more} = ${number(total)} \\;\\Rightarrow\\; p(${n}) = ${number(value)}`;
}

/** The least width of a box, in rem. */
function boxWidth(method: Method, steps: RecurrenceStep[]): number {
  if (steps.length > MOST_WITH_NUMBERS) return method === "euler" ? 0.58 : 1.5;
  return Math.max(2.3, 0.9 + 0.55 * whole(steps.at(-1)?.value ?? 0).length);
}

function draw(
  method: Method,
  steps: RecurrenceStep[],
  step: number,
  share: number,
  { width, height, rem }: Size,
): Drawing {
  const t = stepWords()[method];
  const across = Math.min(5.5 * rem, (width - MARGIN * rem) / (steps.length + 1));
  const left = (width - across * (steps.length + 1) + (MARGIN - 1) * rem) / 2;
  const x = (n: number): number => left + (n + 0.5) * across;
  const numbered = steps.length <= MOST_WITH_NUMBERS;
  const size: Point = [across - (numbered ? 0.35 : 0.12) * rem, 2.2 * rem];
  const row = height - 6.3 * rem;
  const lines = [row, row + 2 * rem, row + 3.6 * rem, row + 5 * rem] as const;
  const terms = steps[step - 1]?.terms ?? [];
  const tone = ({ weight }: RecurrenceTerm): "first" | "second" =>
    weight > 0 ? "first" : "second";
  const arcOf = ({ offset }: RecurrenceTerm): Arc => ({
    from: [x(step - offset), row - size[1] / 2],
    to: [x(step), row - size[1] / 2 - 2],
    bulge:
      Math.min(across * 0.5 * offset, (row - 2.6 * rem) * (offset / steps.length) ** 0.75) +
      0.3 * rem,
  });

  const box = (value: number, n: number): VNode => {
    const term = terms.find(({ offset }) => offset === step - n);
    const known = numbered && (n < step || (n === step && share > 0.9));
    const look = n === step ? "chosen" : term ? tone(term) : "boxed";
    return (
      <g key={n}>
        <Cell centre={[x(n), row]} size={size} look={look} text={known ? whole(value) : ""} />
        <text class="count-head" x={x(n)} y={lines[1]}>
          {(numbered || n % 5 === 0) && n}
        </text>
        {term && (
          <g class={`count-weight ${tone(term)}${numbered ? "" : " small"}`}>
            <text x={x(n)} y={lines[2]}>
              {term.offset}
            </text>
            <text x={x(n)} y={lines[3]}>
              {method === "divisors" ? `×${term.weight}` : term.weight > 0 ? "+" : "−"}
            </text>
          </g>
        )}
      </g>
    );
  };
  const traveller = (term: RecurrenceTerm): VNode => {
    const [, centre] = along(arcOf(term), eased(share));
    const text = `${term.weight < 0 ? "−" : "+"}${whole(Math.abs(term.weight) * term.value)}`;
    return (
      <Cell
        key={term.offset}
        centre={centre}
        size={[(0.6 * text.length + 0.5) * rem, 1.5 * rem]}
        look={tone(term)}
        text={text}
      />
    );
  };
  const marks = (
    <>
      {terms.map((term) => (
        <Arrow
          key={term.offset}
          {...arcOf(term)}
          tone={tone(term)}
          share={eased(share)}
          head={0.5 * rem}
        />
      ))}
      {[1, ...steps.map(({ value }) => value)].map(box)}
      {numbered && share < 0.9 && terms.map(traveller)}
    </>
  );
  const names = ["p(n)", "n", t.back, t.weight].map((name, index) => (
    <text key={name} class="axis-label count-end" x={left - 0.75 * rem} y={lines[index]}>
      {name}
    </text>
  ));
  return { marks, heads: { edge: [left, 0], left: names }, focus: [x(step), row] };
}

export function Recurrence({ method }: { method: Method }): VNode {
  const t = stepWords()[method];
  const params = PARAMS[method];
  const [{ n, step: linked }, update] = useLink(params);
  const steps = useMemo(
    () => (method === "euler" ? engine.eulerSteps(n) : engine.divisorSumSteps(n)),
    [method, n],
  );
  const player = useLinkedPlayer(n, {
    subject: n,
    seconds: 1.5,
    step: linked,
    onRest: (step) => update({ step }, true),
  });
  const { step, share } = arrival(player);
  const current = steps[step - 1];
  const { start, found } = stepWords();
  const summary = current ? found(step, current.value, current.terms.length) : start;
  useAnnouncement(player.playing ? undefined : summary);

  return (
    <>
      <Figure
        kind="stage"
        name={`${method}-${n}`}
        title={<Tex tex={t.formula} />}
        caption={current ? <Tex tex={equation(method, current)} /> : start}
        csv={() => [["n", "p(n)"], [0, 1], ...steps.map((each) => [each.n, each.value])]}
      >
        <Sheet
          label={`${t.label} ${summary}`}
          least={[boxWidth(method, steps) * (n + 1) + MARGIN, 11]}
        >
          {(size) => draw(method, steps, step, share, size)}
        </Sheet>
      </Figure>
      <StepControls n={n} param={params.n} update={update} player={player} />
    </>
  );
}
