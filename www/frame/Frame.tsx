// The one frame. A view hands over its pieces; frame.css places them for laptop, phone and Present.
import "./frame.css";
import "./step.css";
import { Info } from "lucide";
import { type ComponentChildren, createContext, type VNode } from "preact";
import { useContext, useState } from "preact/hooks";
import { IconButton, JobStatus, Notice, RichText, ScrollBox } from "../controls";
import type { Job } from "../engine/useJob";
import { linkProblems } from "../link/useLink";
import { Speed } from "../player/Transport";
import { type Piece, stepPieces } from "../state";
import { frameWords as t } from "../words/common";
import { shortened } from "../words/format";
import { errorText } from "../words/problems";
import type { ViewText } from "../words/viewText";
import { Reading } from "./Reading";
import { MoreSwitch, moreIsOpen, ResultsSwitch } from "./Switches";
import { Tabs, type TabsProps } from "./Tabs";

/** What the shell has to say above any view. */
export const Banner = createContext<ComponentChildren>(null);

export interface FrameProps<Tab extends string> {
  text: ViewText;
  tabs?: TabsProps<Tab>;
  /** A `<Figure>`, which gets all the room that is left. */
  picture?: ComponentChildren;
  /** The work behind the picture: its progress, Stop and refusal lie over it. */
  job?: Job<unknown>;
  /** The main action, then n or whatever else the picture is of. */
  controls?: ComponentChildren;
  /** A `<Transport>`. */
  player?: ComponentChildren;
  /** What a tap on the picture prints. It is in sight on every screen. */
  detail?: ComponentChildren;
  /** Set where the detail is a second picture. It then stands beside the first on every screen. */
  paired?: boolean;
  /** Facts and lesser settings: a side column on a laptop, behind More elsewhere. */
  side?: ComponentChildren;
  /** Settings that are rarely needed: always behind More. */
  more?: ComponentChildren;
  /** Follows the first screen. A view without a picture is all children. */
  children?: ComponentChildren;
}

function Head({ text }: { text: ViewText }): VNode {
  const [explained, setExplained] = useState(false);
  return (
    <div class="frame-head">
      {!stepPieces.value && (
        <header class={explained ? "explained" : undefined}>
          <h1 tabIndex={-1}>
            <RichText text={text.question} />
          </h1>
          <IconButton
            kind="quiet"
            icon={Info}
            label={t.intro}
            expanded={explained}
            onClick={() => setExplained(!explained)}
          />
          <RichText as="p" text={text.intro} />
        </header>
      )}
      {useContext(Banner)}
      {linkProblems.value.map(({ key, text, error }) => (
        <Notice key={key} kind="problem">
          {t.badValue(key, shortened(text))} {errorText(error)}
        </Notice>
      ))}
    </div>
  );
}

export function Frame<Tab extends string>(props: FrameProps<Tab>): VNode {
  const { text, tabs, job, controls, player, side, more, children } = props;
  // Beside a lesson's step, a view shows its picture and only what the step asks for.
  const pieces = stepPieces.value;
  const shows = (piece: Piece): boolean => pieces?.includes(piece) ?? true;
  const picture = (
    <div class="frame-picture stack">
      {props.picture}
      <div class="frame-status">{job && <JobStatus job={job} />}</div>
    </div>
  );
  const bar = (
    <div class="frame-bar">
      <div class="frame-controls">
        {controls}
        {shows("player") && player}
      </div>
      {shows("rest") && <ResultsSwitch />}
      {shows("rest") && <MoreSwitch />}
    </div>
  );
  const detail = shows("detail") && props.detail && (
    <ScrollBox class="frame-detail stack" label={t.detail}>
      {props.detail}
    </ScrollBox>
  );
  const withMore = moreIsOpen.value && shows("rest");
  const variant = withMore ? " with-more" : props.paired && detail ? " paired" : "";
  const screen = (
    <div class={`first-screen${variant}`} data-pieces={pieces?.join(" ")}>
      <Head text={text} />
      {shows("rest") && tabs && <Tabs {...tabs} />}
      {picture}
      {bar}
      <div class="frame-column">
        {detail}
        {shows("rest") && (
          <ScrollBox class="frame-side stack" label={t.side}>
            <div class="frame-more stack">
              {more}
              {player && <Speed />}
            </div>
            {side && <div class="frame-facts stack">{side}</div>}
          </ScrollBox>
        )}
      </div>
    </div>
  );
  if (pieces) return screen;
  return (
    <article class="frame">
      {"picture" in props ? screen : <Head text={text} />}
      {children}
      <Reading text={text} />
    </article>
  );
}
