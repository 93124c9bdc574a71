import type { VNode } from "preact";
import { shortened } from "../../words/format";
import { words } from "./words";

const MOST_SYMBOLS = 40;

/** One tuple, and the stars and bars that spell it. */
export function StarsAndBars({ entries, r }: { entries: number[]; r: number }): VNode {
  const symbols = entries.reduce((sum, entry) => sum + entry + 1, 0);
  return (
    <div class="row">
      <strong>({shortened(entries.join(", "), 44)})</strong>
      {entries.some((entry) => entry > r) && <span class="fails">{words.tooLarge(r)}</span>}
      {symbols <= MOST_SYMBOLS && (
        <div class="stars" aria-hidden="true">
          {[...entries.entries()].map(([place, entry]) => (
            <span key={place} class={entry > r ? "fails" : undefined}>
              {"★".repeat(entry)}
            </span>
          ))}
        </div>
      )}
    </div>
  );
}
