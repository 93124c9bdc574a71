// A recurrence at work: earlier numbers travel along arcs into the next one.
import type { VNode } from "preact";
import { type Fact, Facts, Tex, texNumber } from "../../controls";
import { type Drawing, type Point, Sheet } from "../../draw/Sheet";
import type { Size } from "../../draw/useSize";
import { engine } from "../../engine/local";
import type { RecurrenceStep, RecurrenceTerm } from "../../engine/types";
import { whole } from "../../words/format";
import { type Arc, Arrows, along, type Cell, Cells, type Tone } from "./marks";
import type { Scene, Working } from "./method";
import { widthFor } from "./Table";
import { stepWords } from "./words";

type Method = "euler" | "divisors";

const MOST_WRITTEN_TERMS = 10;
/** Past this n, Euler's sum outgrows the caption, and its terms are listed beside the picture. */
const LAST_WRITTEN_OUT = 100;
const LEADING_TERMS = 4;
/** A longer row leaves its numbers to the caption, so that every arc stays in sight. */
const MOST_WITH_NUMBERS = 20;
/** The space for the names of the lines, in rem. */
const MARGIN = 5.5;

const toneOf = ({ weight }: RecurrenceTerm): Tone => (weight > 0 ? "first" : "second");

/** The sum in numbers, as TeX that also reads well aloud. */
function equation(method: Method, { n, terms, total, value }: RecurrenceStep): string {
  const number = (shown: number): string => texNumber(whole(shown));
  const written =
    method === "divisors" ? MOST_WRITTEN_TERMS : n > LAST_WRITTEN_OUT ? LEADING_TERMS : Infinity;
  const more = terms.length > written ? "+\\cdots" : "";
  const sum = (write: (term: RecurrenceTerm) => string): string =>
    terms
      .slice(0, written)
      .map((term, index) => (term.weight < 0 ? "-" : index > 0 ? "+" : "") + write(term))
      .join("");
  if (method === "euler") {
    const inNumbers = terms.length > 1 ? `${sum((term) => number(term.value))}${more} = ` : "";
    const named = terms.length <= 6 ? `${sum((term) => `p(${n - term.offset})`)} = ` : "";
    return `p(${n}) = ${named}${inNumbers}${number(value)}`;
  }
  const products = sum((term) => `${term.weight}\\cdot ${number(term.value)}`);
  // No brackets around the sum: a line cannot break inside them.
  return `${n}\\,p(${n}) = ${products}${more} = ${number(total)} \\;\\Rightarrow\\; p(${n}) = ${number(value)}`;
}

function Terms({ n, terms, value }: RecurrenceStep): VNode {
  const added = terms.map(
    ({ offset, weight, value }): Fact => [
      `$p(${n - offset})$`,
      `${weight < 0 ? "−" : "+"}${whole(value)}`,
    ],
  );
  return <Facts facts={[[`$p(${n})$`, <strong key="sum">= {whole(value)}</strong>], ...added]} />;
}

/** The least width of a box, in rem. */
function boxWidth(method: Method, steps: RecurrenceStep[]): number {
  if (steps.length > MOST_WITH_NUMBERS) return method === "euler" ? 0.58 : 1.5;
  return Math.max(
    method === "euler" ? 1.35 : 1.9,
    widthFor(whole(steps.at(-1)?.value ?? 0)) - 0.15,
  );
}

function draw(
  method: Method,
  steps: RecurrenceStep[],
  step: number,
  share: number,
  { width, height, rem }: Size,
): Drawing {
  const t = stepWords[method];
  const across = Math.min(5.5 * rem, (width - MARGIN * rem) / (steps.length + 1));
  const left = (width - across * (steps.length + 1) + (MARGIN - 1) * rem) / 2;
  const x = (n: number): number => left + (n + 0.5) * across;
  const numbered = steps.length <= MOST_WITH_NUMBERS;
  const size: Point = [Math.max(6, across * 0.9), 2.2 * rem];
  const row = height - 5.6 * rem;
  const lines = [row, row + 1.9 * rem, row + 3.3 * rem, row + 4.6 * rem] as const;
  const terms = steps[step - 1]?.terms ?? [];
  const arcOf = (term: RecurrenceTerm): Arc => ({
    from: [x(step - term.offset), row - size[1] / 2],
    to: [x(step), row - size[1] / 2 - 2],
    bulge: (row - 2.4 * rem) * (term.offset / Math.max(steps.length, 6)) ** 0.75 + 0.3 * rem,
    tone: toneOf(term),
  });
  const boxes = [1, ...steps.map(({ value }) => value)].map((value, n): Cell => {
    const term = terms.find(({ offset }) => offset === step - n);
    const known = numbered && (n < step || (n === step && share > 0.95));
    const look = n === step ? "chosen" : term ? toneOf(term) : "boxed";
    return { centre: [x(n), row], size, look, text: known ? whole(value) : "" };
  });
  const traveller = (term: RecurrenceTerm): VNode => {
    const text = `${term.weight < 0 ? "−" : "+"}${whole(Math.abs(term.weight) * term.value)}`;
    const [, centre] = along(arcOf(term), share);
    const box: Point = [(widthFor(text) + 0.5) * rem, 1.5 * rem];
    return <Cells cells={[{ centre, size: box, look: toneOf(term), text }]} />;
  };
  const marks = (
    <g font-size={Math.min(1.1 * rem, Math.max(0.875 * rem, across / 3.2))}>
      <Arrows arcs={terms.map(arcOf)} share={share} head={0.5 * rem} />
      <Cells cells={boxes} />
      {[...boxes.keys()]
        .filter((n) => numbered || n % 5 === 0)
        .map((n) => (
          <text key={n} class="count-head" x={x(n)} y={lines[1]}>
            {n}
          </text>
        ))}
      {terms.map((term) => (
        <g key={`term ${term.offset}`} class={`count-weight ${toneOf(term)}`}>
          <text x={x(step - term.offset)} y={lines[2]}>
            {term.offset}
          </text>
          <text x={x(step - term.offset)} y={lines[3]}>
            {method === "divisors" ? `×${term.weight}` : term.weight > 0 ? "+" : "−"}
          </text>
        </g>
      ))}
      {numbered && share < 0.95 && terms.map(traveller)}
    </g>
  );
  const names = ["p(n)", "n", t.back, t.weight].map((name, index) => (
    <text key={name} class="count-head count-end" x={left - 0.6 * rem} y={lines[index]}>
      {name}
    </text>
  ));
  return { marks, heads: { edge: [left, 0], left: names }, focus: [x(step), row] };
}

export function recurrence(method: Method, n: number): Working {
  const steps = method === "euler" ? engine.eulerSteps(n) : engine.divisorSumSteps(n);
  const at = (step: number, share: number): Scene => {
    const { start, found, [method]: t } = stepWords;
    const current = steps[step - 1];
    const summary = current ? found(step, current.value, current.terms.length) : start;
    return {
      summary,
      title: <Tex tex={t.formula} />,
      caption: current && <Tex tex={equation(method, current)} />,
      side: n > LAST_WRITTEN_OUT && (current ? <Terms {...current} /> : " "),
      picture: (
        <Sheet
          label={`${t.label} ${summary}`}
          least={[boxWidth(method, steps) * (n + 1) + MARGIN, 9]}
        >
          {(size) => draw(method, steps, step, share, size)}
        </Sheet>
      ),
    };
  };
  return {
    at,
    last: n,
    seconds: 1.5,
    csv: () => [["n", "p(n)"], [0, 1], ...steps.map((each) => [each.n, each.value])],
  };
}
