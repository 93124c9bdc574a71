import { signal } from "@preact/signals";
import { ArrowLeft, X } from "lucide";
import type { VNode } from "preact";
import { Button } from "../../controls/Button";
import { Icon } from "../../controls/Icon";
import { RichText } from "../../controls/Tex";
import { address, changeQuery } from "../../link/address";
import { commonWords } from "../../words/common";
import { lessonLink } from "./links";
import { lessons } from "./paths";
import { words } from "./words";

/** Set on the way back, when the answer is what the student wants to see next. */
export const returning = signal(false);

/** Stays above a view that a lesson has opened: what to do there, and the way back. */
export default function WayBack(): VNode | null {
  const { route, query } = address.value;
  const [lessonId, stepId] = query.from?.split(".") ?? [];
  const lesson = lessons.find(({ id }) => id === lessonId);
  const place = lesson?.steps.findIndex(({ id }) => id === stepId) ?? -1;
  const step = lesson?.steps[place];
  if (!step || route === "lessons") return null;
  return (
    <div class="way-back screen-only">
      <a
        class="button"
        href={lessonLink(lesson, { step: place + 1 })}
        onClick={() => {
          returning.value = true;
        }}
      >
        <Icon shape={ArrowLeft} />
        {words().back}
      </a>
      <p>
        <RichText text={step.words().explore} />{" "}
        <strong class="way-back-task">
          <RichText text={step.words().task} />
        </strong>
      </p>
      <Button
        kind="quiet"
        iconOnly
        icon={X}
        label={commonWords().close}
        onClick={() => changeQuery({ from: undefined })}
      />
    </div>
  );
}
