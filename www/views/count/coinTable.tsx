// The coin table, filled in one entry at a time.
import { engine } from "../../engine/local";
import { whole } from "../../words/format";
import type { Entry } from "./marks";
import type { Scene, Working } from "./method";
import { type Link, type Place, Table, widthFor } from "./Table";
import { stepWords } from "./words";

export function coinTable(n: number, misprint: boolean): Working {
  const table = engine.coinTableSteps(n, misprint);
  const amounts = [...table.keys()];
  const ways = (coin: number, amount: number): number => table[coin]?.[amount] ?? 0;
  // A coin changes nothing for the amounts below it.
  const places = amounts
    .slice(1)
    .flatMap((coin) => amounts.slice(coin).map((amount): Place => [coin, amount]));

  const at = (step: number, share: number): Scene => {
    const t = stepWords.coins;
    const chosen = places[step - 1] ?? [0, n];
    const [coin, amount] = chosen;
    const without: Link = [[coin - 1, amount], chosen, "first"];
    const rest: Link = [[coin, amount - coin], chosen, "second"];
    const links = step > 0 ? [without, rest] : [];
    const entry = (row: number, column: number): Entry | undefined => {
      if (row > n || column > n) return undefined;
      const text = whole(ways(row, column));
      const ahead = row - coin || column - amount;
      if (ahead > 0) return { text: "·", look: "muted" };
      if (ahead === 0 && step > 0) return { text: share > 0.9 ? text : "", look: "chosen" };
      const tone = links.find(([from]) => from[0] === row && from[1] === column)?.[2];
      return { text, look: tone ?? (column < row ? "muted" : undefined) };
    };
    const sum = t.step(coin, amount, ways(...without[0]), ways(...rest[0]), ways(coin, amount));
    const ending = step < places.length ? "" : misprint ? t.wrong(n) : t.done(n, ways(n, n));
    const summary = step > 0 ? `${sum} ${ending}` : misprint ? t.wrongStart : t.start;
    const picture = (
      <Table
        label={t.label(n)}
        title={t.amount}
        columns={amounts.map(String)}
        heads={[[t.coins, ...amounts.map((row) => (row > 1 ? `1–${row}` : `${row || t.none}`))]]}
        least={[widthFor(whole(ways(n, n))) + 0.3, 1.3]}
        entry={entry}
        chosen={step > 0 ? chosen : [0, 0]}
        links={links}
        share={share}
      />
    );
    return { picture, summary };
  };
  return {
    at,
    last: places.length,
    seconds: 0.8,
    csv: () => [[stepWords.coins.coins, ...amounts], ...table.map((row, coin) => [coin, ...row])],
  };
}
