// How the index of one partition is summed.
import type { VNode } from "preact";
import { BigNumber } from "../../controls/BigNumber";
import { Button } from "../../controls/Button";
import { JobStatus } from "../../controls/JobStatus";
import { ParsedField } from "../../controls/ParsedField";
import { givenRules } from "../../controls/rules/param";
import { ScrollBox } from "../../controls/ScrollBox";
import { Prose, RichText } from "../../controls/Tex";
import { Swatch } from "../../draw/Curve";
import { ferrersLink, PartitionLink } from "../../draw/Diagram";
import { cellCount } from "../../draw/geometry";
import { engine } from "../../engine/local";
import type { IndexSum, Partition, Rules } from "../../engine/types";
import type { Job } from "../../engine/useJob";
import { useAnnouncement } from "../../state/announce";
import { commonWords } from "../../words/common";
import { partitionText, roughly, shortened, whole } from "../../words/format";
import { params } from "./link";
import { words } from "./words";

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

function readListable(text: string): Partition {
  const parts = engine.parse(text);
  params.n.read(String(cellCount(parts)));
  return parts;
}

interface TermsProps {
  parts: Partition;
  rules: Rules;
  /** Whether the gallery shows the colours of the terms. */
  isColoured: boolean;
  job: Job<IndexSum>;
  /** Given while the partition is not on the page. */
  onFind?: (index: bigint) => void;
}

interface IndexPanelProps extends Omit<TermsProps, "parts"> {
  parts: Partition | undefined;
  onChange: (parts: Partition) => void;
}

function ListableField(props: { value: Partition; onChange: (parts: Partition) => void }): VNode {
  return (
    <ParsedField
      {...props}
      label={commonWords().partition}
      read={readListable}
      write={(shown) => (shown.length === 0 ? "" : partitionText(shown, { caret: true }))}
      width={17}
    />
  );
}

const NOTHING: Partition = [];

/** The field keeps its place, and so the focus, when the first partition is typed. */
export function IndexPanel({ parts, onChange, ...rest }: IndexPanelProps): VNode {
  const t = words();
  return (
    <>
      <div class="list-chosen">
        {parts && (
          <PartitionLink show="diagram" parts={parts} cell={18} maxWidth={96} maxHeight={84} />
        )}
        <ListableField value={parts ?? NOTHING} onChange={onChange} />
      </div>
      {parts ? (
        <Terms parts={parts} {...rest} />
      ) : (
        <Prose text={[t.aboutIndex, t.aboutComparing]} />
      )}
    </>
  );
}

function Terms({ parts, rules, isColoured, job, onFind }: TermsProps): VNode {
  const t = words();
  const sum = job.value;
  const isPlain = givenRules(rules).length === 0;
  useAnnouncement(sum && t.hasIndex(shortened(partitionText(parts)), roughly(sum.index, 9)));
  const beginning = (row: number): string =>
    (row > 3 ? ["…", ...parts.slice(row - 2, row)] : parts.slice(0, row)).join("+");
  return (
    <>
      <JobStatus job={job} />
      {sum && (
        <>
          <p class="small muted">{sum.terms.length === 0 ? t.noneBefore : t.before}</p>
          <ScrollBox label={t.terms} maxHeight="max(9rem, var(--stage-height) - 18.5rem)">
            <table class="list-terms">
              <tbody>
                {sum.terms.slice(0, MOST_TERMS).map(({ row, part, rest, count }, term) => (
                  <tr key={row}>
                    <th scope="row">
                      {isColoured && <Swatch filled colour={colour(term)} />}
                      {row === 0 ? t.firstBelow(part) : t.nextBelow(beginning(row), part)}
                    </th>
                    <td>
                      {isPlain && (
                        <span class="muted">
                          <var>f</var>({rest}, {part - 1}) ={" "}
                        </span>
                      )}
                      <span title={whole(count)}>{roughly(count, count < 1e9 ? 9 : 4)}</span>
                    </td>
                  </tr>
                ))}
                {sum.terms.length > MOST_TERMS && (
                  <tr>
                    <td colSpan={2}>{t.moreTerms(sum.terms.length - MOST_TERMS)}</td>
                  </tr>
                )}
              </tbody>
            </table>
          </ScrollBox>
          <p class="list-index">
            <span>{t.places.rising}</span>
            <BigNumber value={sum.index} most={21} />
          </p>
          {onFind && <Button label={t.find} onClick={() => onFind(sum.index)} />}
          {isPlain && sum.terms.length > 0 && (
            <p class="small muted">
              <RichText text={t.legend} />
            </p>
          )}
          <a class="small" href={ferrersLink(parts)}>
            {t.openInFerrers}
          </a>
        </>
      )}
    </>
  );
}
