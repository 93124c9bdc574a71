// The stage: the product as a formula, and below it what multiplying out gives.

import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { ScrollBox } from "../../controls";
import { Figure } from "../../draw/Figure";
import type { SeriesFactor, SeriesTerm } from "../../engine/types";
import { useWork } from "../../engine/useJob";
import type { CsvValue } from "../../export/download";
import { arrival } from "../../player/useLinkedPlayer";
import type { Player } from "../../player/usePlayer";
import { layout, resultsHidden, useAnnouncement } from "../../state";
import { language } from "../../words/catalogue";
import { Coefficients } from "./Coefficients";
import { Expansion, Factors } from "./Formula";
import { Grid } from "./Grid";
import { layersOf } from "./layers";
import type { Product, State } from "./product";
import { words } from "./words";

export function useExpansion(soFar: SeriesFactor[], shown: number, z: State["z"]) {
  return useWork([soFar, shown, z], async (call) => {
    const signed = z === "-1";
    const film = await call("seriesFilm", soFar, shown, signed);
    const { coefficients } = film;
    const values = coefficients.map((each) => (signed ? each.signed : each.ways));
    const endless = ((await call("seriesDegree", soFar)) ?? Infinity) > shown;
    const grid = z === "z" ? (await call("seriesGrid", soFar, shown)).rows : undefined;
    return { coefficients, values, film, endless, grid };
  });
}

interface PictureProps {
  job: ReturnType<typeof useExpansion>;
  product: Product;
  state: State;
  player: Player;
  taken: SeriesTerm[] | undefined;
  onChoose: (total: number, length?: number | null) => void;
}

function captionOf(product: Product, z: State["z"], step: number): string {
  const { captions: t, offers, unsettled } = words;
  const factor = product.factors[step - 1];
  if (!factor) return resultsHidden.value ? t.predict : t.start;
  const dashed = z !== "z" && (product.unsettled ?? Infinity) <= product.shown;
  if (step === product.factors.length) return dashed ? `${t.done[z]} ${unsettled}` : t.done[z];
  const offer =
    factor.kind === "exponents"
      ? offers.exponents(factor.exponents)
      : offers.copies(factor.value, factor.copies);
  return `${offer} ${t.step[z]}`;
}

function csvOf({ grid, coefficients }: NonNullable<PictureProps["job"]["value"]>): CsvValue[][] {
  const rows = coefficients.map(({ ways, even, odd, signed }, n) =>
    grid ? [n, ...grid.map((row) => row[n] ?? 0)] : [n, ways, even, odd, signed],
  );
  return [["n", ...(grid?.map((_, row) => `z^${row}`) ?? words.columns)], ...rows];
}

export function Picture({ job, product, state, player, taken, onChoose }: PictureProps): VNode {
  const { z, k } = state;
  const { step, share } = arrival(player);
  const found = job.latest;
  // Until the worker answers, the last picture stands still.
  const arrived = job.value ? share : 1;
  const shaded = share < 1 || step < product.factors.length;
  const caption = captionOf(product, z, step);
  useAnnouncement(player.playing ? undefined : caption);
  const formula = useMemo(
    () => (
      <>
        <ScrollBox class="series-formula scrolls" label={words.product}>
          <Factors factors={product.factors} z={z} step={step} taken={taken} />
        </ScrollBox>
        {found && z !== "z" && <Expansion {...found} total={product.total} unplayed={step === 0} />}
      </>
    ),
    [product, z, step, taken, found, language.value],
  );

  return (
    <Figure
      steady={layout.value !== "phone" || shaded}
      name="series"
      title={formula}
      caption={caption}
      csv={found && (() => csvOf(found))}
    >
      {found?.grid && (
        <Grid rows={found.grid} total={product.total} length={k} onChoose={onChoose} />
      )}
      {found && !found.grid && (
        <Coefficients
          layers={layersOf(found.film, arrived)}
          values={arrived === 1 && (step > 0 || !resultsHidden.value) ? found.values : []}
          product={product}
          shaded={shaded}
          onChoose={onChoose}
        />
      )}
    </Figure>
  );
}
