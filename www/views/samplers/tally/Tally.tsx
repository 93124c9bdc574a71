// Columns of draws on one grouping: a frequency table where it lists the outcomes, else histograms.
import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import { Pager, pageOf } from "../../../controls";
import { Figure } from "../../../draw/Figure";
import { useSize } from "../../../draw/useSize";
import type { LabGrouping } from "../../../engine/types";
import { resultsHidden } from "../../../state";
import { powersKey } from "../../../words/powers";
import type { LabLink } from "../link";
import { compareWords as t } from "../words";
import { Marks, Numbers } from "./Caption";
import { csvRows } from "./csv";
import { FrequencyTable, outcomeLabels, type TableProps } from "./FrequencyTable";
import { Status, type Tallied, VerdictKey } from "./Head";
import { Histograms } from "./Histograms";

/** The link's `page` counts in pages of p(8) rows, which need `TALL` rem. */
const [FULL_PAGE, TALL] = [22, 31];
/** A lower picture still holds p(7) rows, and shows more by half pages. */
const MOST_ROWS = 15;
/** In rem: the width of outcomes and margins, and the least in which a column has its digits and words. */
const [OUTCOMES, FULL_COLUMN] = [9, 6.3];

interface TallyProps
  extends Pick<TableProps, "grouping" | "tuples" | "columns" | "corner" | "onCount"> {
  /** Of exported files. */
  name: string;
  title?: ComponentChildren;
  /** Takes the place of the usual one. */
  caption?: (chosen: number | undefined) => ComponentChildren;
  link: LabLink;
  busy: boolean;
}

/** What has been tapped, and how much the columns have space for. */
function useTallied(props: TallyProps, width: number): Tallied {
  const { grouping, columns, tuples, link } = props;
  const [tapped, setTapped] = useState<{ grouping: LabGrouping; cell: number }>();
  const [openedName, setOpenedName] = useState<string>();
  // A row that is a partition is kept in the link, where a lesson can take it as an answer.
  const isLinked = grouping.measure === "outcome" && !tuples;
  const linked = grouping.cells.findIndex((cell) => String(cell) === link.state.p?.join());
  const local = tapped?.grouping === grouping ? tapped.cell : undefined;
  const chosen = isLinked && linked >= 0 && !props.onCount ? linked : local;
  const opened = columns.find(({ name }) => name === openedName);
  const brief =
    grouping.measure === "outcome" || opened
      ? width < OUTCOMES + FULL_COLUMN * columns.length
      : width < 36 || columns.length > 6;
  return {
    columns,
    brief,
    opened,
    chosen,
    onOpen: (column) =>
      setOpenedName(opened === column || (opened && !brief) ? undefined : column.name),
    onChoose: (cell) => {
      if (isLinked) link.update({ p: (cell !== chosen && grouping.cells[cell]) || null }, true);
      else setTapped(cell === chosen ? undefined : { grouping, cell });
    },
  };
}

/** Holds the picture's place until the outcomes are known. */
export function NoTally(): VNode {
  return <div class="figure stage" />;
}

export function Tally(props: TallyProps): VNode {
  const { grouping, tuples, columns, link } = props;
  const [box, { width, height, rem }] = useSize();
  const tallied = useTallied(props, width / rem || Infinity);
  const { brief, opened, chosen } = tallied;
  const listed = grouping.measure === "outcome";
  const cells = listed ? [...grouping.cells.keys()] : [];
  const size = cells.length > MOST_ROWS && height < TALL * rem ? FULL_PAGE / 2 : FULL_PAGE;
  const page = Math.ceil((link.state.row ?? (link.state.page - 1) * FULL_PAGE + 1) / size);
  const turn = (next: number, continuing?: boolean): void =>
    link.update({ row: (next - 1) * size + 1, page: 1 }, continuing);
  const rows = pageOf(cells, page, size);
  const judged = columns.some(({ statistics }) => statistics);

  const caption = (): ComponentChildren => {
    if (opened && !brief) return t.fold;
    if (opened) {
      return (
        <p class="lab-key">
          <b style={{ color: opened.colour }}>{opened.name}</b> {opened.motto}
          <Status column={opened} /> {t.fold}
        </p>
      );
    }
    if (props.caption) return props.caption(chosen);
    if (chosen !== undefined) return <Numbers {...props} brief={brief} cell={chosen} />;
    const isClassAlone = props.onCount && columns.length === 1;
    const keyed = (brief || !listed) && !isClassAlone && !resultsHidden.value;
    const hint = !props.onCount && (resultsHidden.value ? t.guess : t.hint);
    return (
      <>
        {listed && props.onCount && !(keyed && columns[0]?.draws) && t.hand.hint}
        {judged && (keyed ? <VerdictKey columns={columns} /> : hint)}
        <Marks
          grouping={grouping}
          law={!resultsHidden.value && columns.some(({ law }) => law)}
          powers={powersKey(outcomeLabels(grouping, rows, tuples))}
        />
      </>
    );
  };
  const crowded = width / rem < OUTCOMES + 2.5 * columns.length;
  return (
    <Figure
      steady={judged || props.caption !== undefined}
      tabular={listed || opened !== undefined}
      name={props.name}
      csv={() => csvRows(grouping, tuples, columns)}
      title={
        <div class="row">
          <div class="lab-title row">{props.title}</div>
          {listed && !opened && (
            <Pager count={cells.length} size={size} page={page} onChange={turn} />
          )}
        </div>
      }
      caption={<div aria-live={props.busy ? "off" : "polite"}>{caption()}</div>}
    >
      <div
        ref={box}
        class={`lab-tally small${brief ? " brief" : ""}${crowded ? " crowded" : ""}`}
        aria-busy={props.busy}
      >
        {listed || opened ? (
          <FrequencyTable {...props} {...tallied} rows={rows} />
        ) : (
          <Histograms {...tallied} grouping={grouping} />
        )}
      </div>
    </Figure>
  );
}
