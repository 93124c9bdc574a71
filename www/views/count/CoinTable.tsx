// The coin table, filled in one entry at a time.
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { Misprint } from "../../controls/Notice";
import { Toggle } from "../../controls/Toggle";
import { Figure } from "../../draw/Figure";
import { type Drawing, type Point, Sheet } from "../../draw/Sheet";
import type { Size } from "../../draw/useSize";
import { engine } from "../../engine/local";
import { flagParam, numberParam, optionalParam } from "../../link/params";
import { useLink } from "../../link/useLink";
import { arrival, useLinkedPlayer } from "../../player/useLinkedPlayer";
import { eased } from "../../player/usePlayer";
import { useAnnouncement } from "../../state/announce";
import { whole } from "../../words/format";
import { Arrow } from "./Arrow";
import { Cell } from "./Cell";
import { StepControls } from "./StepControls";
import { stepWords } from "./stepWords";

export const params = {
  n: numberParam(8, { min: 1, max: 20 }),
  step: optionalParam(numberParam(0)),
  misprint: flagParam(),
};

/** The entry that a step works out: the row of a coin, the column of an amount. */
type Entry = [coin: number, amount: number];

function entriesOf(n: number): Entry[] {
  const upTo = (from: number): number[] =>
    Array.from({ length: n - from + 1 }, (_, index) => from + index);
  return [[0, n], ...upTo(1).flatMap((coin) => upTo(coin).map((amount): Entry => [coin, amount]))];
}

function draw(
  table: number[][],
  [coin, amount]: Entry,
  share: number,
  { width, height, rem }: Size,
): Drawing {
  const t = stepWords().coins;
  const count = table.length;
  const across = Math.min(4.6 * rem, (width - 6.5 * rem) / count);
  const down = Math.min(3 * rem, (height - 3.2 * rem) / count);
  const left = (width - across * count + 1.5 * rem) / 2;
  const top = (height - down * count + 2.6 * rem) / 2;
  const at = (row: number, column: number): Point => [
    left + (column + 0.5) * across,
    top + (row + 0.5) * down,
  ];
  const size: Point = [Math.min(across - 4, 2.7 * rem), Math.min(down - 0.6 * rem, 1.7 * rem)];
  const [x, y] = at(coin, amount);

  const cell = (ways: number, row: number, column: number): VNode => {
    const place = { centre: at(row, column), size };
    const current = row === coin && column === amount && coin > 0;
    if (current) return <Cell {...place} look="chosen" text={share > 0.85 ? whole(ways) : ""} />;
    if (row > coin || (row === coin && column > amount))
      return <Cell {...place} look="muted" text="·" />;
    const without = row === coin - 1 && column === amount;
    const rest = coin > 0 && row === coin && column === amount - coin;
    const look = without ? "first" : rest ? "second" : column < row ? "muted" : "plain";
    return <Cell {...place} look={look} text={whole(ways)} />;
  };
  const arrow = { share: eased(share), head: 0.4 * rem };
  const marks = (
    <>
      <path
        class="axis-line"
        fill="none"
        d={`M${left} ${top + down * count}V${top}h${across * count}`}
      />
      {table.map((row, index) => row.map((ways, column) => cell(ways, index, column)))}
      {coin > 0 && (
        <>
          <Arrow
            {...arrow}
            tone="first"
            from={[x, y - down + size[1] / 2]}
            to={[x, y - size[1] / 2]}
          />
          <Arrow
            {...arrow}
            tone="second"
            from={[x - coin * across, y + size[1] / 2]}
            to={[x - size[0] / 4, y + size[1] / 2 + 1]}
            bulge={-0.42 * rem}
          />
        </>
      )}
    </>
  );
  const heading = top - 0.75 * rem;
  const heads = {
    edge: [left, top] as Point,
    top: (
      <>
        <text class="axis-label" x={left + (across * count) / 2} y={top - 2 * rem}>
          {t.amount}
        </text>
        {table.map((_, column) => (
          <text key={column} class="count-head" x={at(0, column)[0]} y={heading}>
            {column}
          </text>
        ))}
      </>
    ),
    left: table.map((_, row) => (
      <text key={row} class="count-head" x={left - 1.6 * rem} y={at(row, 0)[1]}>
        {row > 1 ? `1–${row}` : row || t.none}
      </text>
    )),
    corner: (
      <text class="axis-label" x={left - 1.6 * rem} y={heading}>
        {t.coins}
      </text>
    ),
  };
  return { marks, heads, focus: [x, y] };
}

export function CoinTable(): VNode {
  const t = stepWords().coins;
  const [{ n, step: linked, misprint }, update] = useLink(params);
  const table = useMemo(() => engine.coinTableSteps(n, misprint), [n, misprint]);
  const entries = useMemo(() => entriesOf(n), [n]);
  const player = useLinkedPlayer(entries.length - 1, {
    subject: n,
    seconds: 0.8,
    step: linked,
    onRest: (step) => update({ step }, true),
  });
  const { step, share } = arrival(player);
  const entry = entries[step] as Entry;
  const [coin, amount] = entry;
  const ways = (row: number, column: number): number => table[row]?.[column] ?? 0;
  const sum = t.step(
    coin,
    amount,
    ways(coin - 1, amount),
    ways(coin, amount - coin),
    ways(coin, amount),
  );
  const ending = step === player.last ? (misprint ? t.wrong(n) : t.done(n, ways(n, n))) : "";
  const caption = step === 0 ? (misprint ? t.wrongStart : t.start) : `${sum} ${ending}`;
  useAnnouncement(player.playing ? undefined : caption);

  return (
    <>
      <Figure
        kind="stage"
        name={`coin-table-${n}`}
        caption={caption}
        csv={() => [[t.coins, ...table.keys()], ...table.map((row, index) => [index, ...row])]}
      >
        <Sheet
          label={t.label(n)}
          least={[(n < 12 ? 1.7 : 2.4) * (n + 1) + 6.5, 1.75 * (n + 1) + 3.2]}
        >
          {(size) => draw(table, entry, share, size)}
        </Sheet>
      </Figure>
      <StepControls n={n} param={params.n} update={update} player={player}>
        <Toggle
          label={t.misprintSwitch}
          checked={misprint}
          onChange={(on) => update({ misprint: on })}
        />
      </StepControls>
      {misprint && <Misprint text={t.misprint} />}
    </>
  );
}
