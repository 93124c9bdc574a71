import type { VNode } from "preact";
import { Notice } from "../../../controls";
import { errorText } from "../../../words/problems";
import { troubleWords as t } from "../words";
import type { Failure } from "./fence";

/** The fence's own failures are worded here, and the engine's refusals where all of them are. */
function reason(failure: Failure): string {
  const own = t[failure.code as keyof typeof t] as ((failure: Failure) => string) | undefined;
  const { message } = failure as { message?: string };
  return own?.(failure) ?? errorText(Object.assign(new Error(message), { problem: failure }));
}

export function Trouble({ failure, n }: { failure: Failure; n: number }): VNode {
  const where = t.where(failure.line, failure.n);
  return (
    <Notice kind="problem">
      {where && <b>{where}: </b>}
      {reason(failure)} {failure.code === "otherSum" && failure.sum === n && t.everySize(n)}
    </Notice>
  );
}
