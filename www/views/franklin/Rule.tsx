// The rule in two cases, with the one that applies lit, and the partitions that defy it.
import { ArrowRight, Play } from "lucide";
import type { VNode } from "preact";
import { Button, Icon, RichText } from "../../controls";
import type { Partition } from "../../engine/types";
import { revealed } from "../../state";
import { partitionText } from "../../words/format";
import type { Trip } from "./useTrip";
import { words as t } from "./words";

const EXCEPTIONS = [
  [5, 4, 3],
  [6, 5, 4],
];

export function Rule({ trip, onPlay }: { trip: Trip; onPlay: (parts: Partition) => void }): VNode {
  const outcome = revealed(trip.frame.leg?.move.outcome);
  const cases: [string, boolean][] = [
    [t.ruleRow, outcome === "rowMoves" || outcome === "rowStuck"],
    [t.ruleDiagonal, outcome === "diagonalMoves" || outcome === "diagonalStuck"],
  ];
  return (
    <div class="stack franklin-rule">
      <RichText class="franklin-term first" as="p" text={t.diagonal} />
      <RichText class="franklin-term second" as="p" text={t.smallest} />
      <ul>
        {cases.map(([text, applies]) => (
          <li key={text} class="line" aria-current={applies}>
            <Icon shape={ArrowRight} />
            <RichText as="span" text={text} />
          </li>
        ))}
      </ul>
      <p>{t.exceptions}</p>
      <div class="row">
        {EXCEPTIONS.map((parts) => (
          <Button
            key={parts[0]}
            icon={Play}
            label={partitionText(parts)}
            onClick={() => onPlay(parts)}
          />
        ))}
      </div>
    </div>
  );
}
