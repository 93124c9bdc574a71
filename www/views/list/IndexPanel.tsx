// How the index of one partition is summed.
import type { VNode } from "preact";
import { BigNumber, Button, Facts, RichText } from "../../controls";
import { givenRules } from "../../controls/rules/param";
import { Swatch } from "../../draw/Curve";
import { ferrersLink } from "../../draw/Diagram";
import { cellCount } from "../../draw/geometry";
import { engine } from "../../engine/local";
import type { IndexSum, Partition, Rules } from "../../engine/types";
import { revealed, useAnnouncement } from "../../state";
import { partitionText, roughly, shortened, whole } from "../../words/format";
import { params } from "./link";
import { words as t } from "./words";

const TERM_SERIES = [1, 4, 2, 5, 6];
const MOST_TERMS = 80;

const colour = (term: number): string => `var(--series-${TERM_SERIES[term % TERM_SERIES.length]})`;

/** The colour of the term of `selected`'s index that counts `parts`, if `parts` comes before it. */
export function termColour(
  { terms }: IndexSum,
  selected: Partition,
  parts: Partition,
): string | undefined {
  const row = selected.findIndex((part, each) => part !== parts[each]);
  const term = terms.findIndex((each) => each.row === row && (parts[row] ?? 0) < each.part);
  return term < 0 ? undefined : colour(term);
}

export function readListable(text: string): Partition {
  const parts = engine.parse(text);
  params.n.read(String(cellCount(parts)));
  return parts;
}

interface TermsProps {
  parts: Partition;
  rules: Rules;
  /** Whether the gallery shows the colours of the terms. */
  isColoured: boolean;
  sum: IndexSum;
  /** Given while the partition is not on the page. */
  onFind?: () => void;
}

export function Terms({ parts, rules, isColoured, sum, onFind }: TermsProps): VNode {
  const isPlain = givenRules(rules).length === 0;
  useAnnouncement(revealed(t.hasIndex(shortened(partitionText(parts)), roughly(sum.index, 9))));
  const beginning = (row: number): string =>
    (row > 3 ? ["…", ...parts.slice(row - 2, row)] : parts.slice(0, row)).join("+");
  return (
    <div class="stack result small">
      <Facts facts={[[t.index, <BigNumber key="index" value={sum.index} most={21} />]]} />
      {onFind && <Button label={t.find} onClick={onFind} />}
      <p class="muted">{sum.terms.length === 0 ? t.noneBefore : t.before}</p>
      <table class="list-terms" aria-label={t.terms}>
        <tbody>
          {sum.terms.slice(0, MOST_TERMS).map(({ row, part, rest, count }, term) => (
            <tr key={row}>
              <th scope="row">
                {isColoured && <Swatch filled colour={colour(term)} />}
                {row === 0 ? t.firstBelow(part) : t.nextBelow(beginning(row), part)}
              </th>
              <td title={whole(count)}>
                {isPlain && (
                  <span class="muted unbroken">
                    <var>f</var>({rest}, {part - 1}) =
                  </span>
                )}{" "}
                <strong class="unbroken">{roughly(count, count < 1e9 ? 9 : 4)}</strong>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {sum.terms.length > MOST_TERMS && <p>{t.moreTerms(sum.terms.length - MOST_TERMS)}</p>}
      {isPlain && sum.terms.length > 0 && <RichText class="muted" as="p" text={t.legend} />}
      <a href={ferrersLink(parts)}>{t.openInFerrers}</a>
    </div>
  );
}
