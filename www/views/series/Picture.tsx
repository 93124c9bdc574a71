// The stage: the product as a formula, and below it what multiplying out gives.
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { JobStatus } from "../../controls/JobStatus";
import { Figure } from "../../draw/Figure";
import type { SeriesTerm } from "../../engine/types";
import { useWork } from "../../engine/useJob";
import type { CsvValue } from "../../export/download";
import { useAnnouncement } from "../../state/announce";
import { Bars } from "./Bars";
import { Expansion, Factors } from "./Formula";
import { Grid } from "./Grid";
import { frameOf, type Move } from "./layers";
import { offerOf, type Product, type State } from "./product";
import { words } from "./words";

interface PictureProps {
  product: Product;
  z: State["z"];
  /** How many factors are multiplied in, and how far the last of them has come. */
  step: number;
  share: number;
  /** The chosen row of the grid. */
  length: number | null;
  taken: SeriesTerm[] | undefined;
  /** Set while it plays, when captions come too fast to be spoken. */
  quiet: boolean;
  onChoose: (total: number, length?: number | null) => void;
}

function useExpansion({ product: { factors, shown }, z, step }: PictureProps) {
  const inputs = useMemo(
    () => [JSON.stringify(factors), shown, z, step],
    [factors, shown, z, step],
  );
  return useWork(inputs, async (call) => {
    const soFar = factors.slice(0, step);
    const newest = soFar.at(-1);
    const signed = z === "-1";
    const [earlier, coefficients] = [
      await call("seriesCoefficients", soFar.slice(0, -1), shown),
      await call("seriesCoefficients", soFar, shown),
    ];
    const values = coefficients.map((each) => (signed ? each.signed : each.ways));
    const move: Move = {
      before: earlier.map((each) => Number(signed ? each.signed : each.ways)),
      after: values.map(Number),
      kept: coefficients.map((each) => Number(signed ? each.signed : each.kept)),
      terms: newest ? await call("seriesTerms", newest, shown) : [],
      signed,
    };
    const degree = await call("seriesDegree", soFar);
    const grid = z === "z" ? (await call("seriesGrid", soFar, shown)).rows : undefined;
    return { coefficients, values, move, degree, grid };
  });
}

function captionOf({ product, z, step }: PictureProps): string {
  const t = words().captions;
  const factor = product.factors[step - 1];
  if (!factor) return t.start;
  const dashed = z !== "z" && (product.unsettled ?? Infinity) <= product.shown;
  if (step === product.factors.length)
    return dashed ? `${t.done[z]} ${words().unsettled}` : t.done[z];
  return `${offerOf(factor)} ${t.step[z]}`;
}

export function Picture(props: PictureProps): VNode {
  const { product, z, step, share, length, taken, onChoose } = props;
  const t = words();
  const job = useExpansion(props);
  const found = job.latest;
  // Until the worker answers, the last picture stands still.
  const arrived = job.value ? share : 1;
  const frame = useMemo(() => found && frameOf(found.move, arrived), [found, arrived]);
  const caption = captionOf(props);
  useAnnouncement(props.quiet ? undefined : caption);
  const csv = (): CsvValue[][] => {
    if (found?.grid) {
      const { grid } = found;
      return [
        ["n", ...grid.map((_, row) => `z^${row}`)],
        ...found.values.map((_, n) => [n, ...grid.map((row) => row[n] ?? 0)]),
      ];
    }
    return [
      ["n", ...t.columns],
      ...(found?.coefficients ?? []).map(({ ways, even, odd, signed }, n) => [
        n,
        ways,
        even,
        odd,
        signed,
      ]),
    ];
  };
  const formula = useMemo(
    () => (
      <>
        <Factors factors={product.factors} z={z} step={step} taken={taken} />
        {found && z !== "z" && (
          <Expansion
            coefficients={found.values}
            total={product.total}
            endless={(found.degree ?? Infinity) > product.shown}
          />
        )}
      </>
    ),
    [product, z, step, taken, found, t],
  );

  return (
    <Figure kind="stage" name="series" title={formula} caption={caption} csv={csv}>
      {found?.grid && (
        <Grid rows={found.grid} total={product.total} length={length} onChoose={onChoose} />
      )}
      {found && frame && !found.grid && (
        <Bars
          frame={frame}
          values={arrived === 1 ? found.values : undefined}
          product={product}
          shaded={arrived < 1 || step < product.factors.length}
          label={t.barsLabel(product.shown)}
          onChoose={onChoose}
        />
      )}
      <div class="series-status">
        <JobStatus job={job} />
      </div>
    </Figure>
  );
}
