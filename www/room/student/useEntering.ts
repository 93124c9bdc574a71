// Sends what a student does elsewhere on the page, while the round asks for just that.
import { useEffect, useRef } from "preact/hooks";
import { lastCheck, progressOf } from "../../views/lessons/progress";
import { lastRun } from "../../views/samplers/invent/useProgram";
import { stepNamed } from "../rounds";
import { enter, entry, isDropped, line, steering } from "./state";

/** The prediction as it is typed, and each answer as it is checked. */
export function useAnswering(): void {
  const { round } = steering.value;
  const isAsked = round?.kind === "ask" && round.open && !isDropped.value;
  const place = isAsked && line.status.value !== "replaced" ? stepNamed(round.step) : undefined;
  const progress = place && progressOf(place);
  const check = lastCheck.value;
  const heard = useRef(check);
  useEffect(() => {
    const isNew = check !== heard.current && check?.step === place?.step;
    heard.current = check;
    if (!progress) return;
    const old = entry.value;
    const checked = isNew && check?.answer.some((text) => text.trim()) ? check.answer : undefined;
    // Whoever solved the step before it was asked cannot check it again. A copied answer is none.
    const answer = checked ?? (progress.solved && !progress.helped ? progress.answer : old?.answer);
    const { prediction } = progress;
    const isSame = prediction === (old?.prediction ?? "") && String(answer) === String(old?.answer);
    if (!isSame) enter({ prediction, first: old?.first ?? answer, answer });
  }, [round?.id, isAsked, progress?.prediction, check]);
}

/** What each run of a student's program has shown; never the program. */
export function useInventing(): void {
  const run = lastRun.value;
  useEffect(() => {
    const { round } = steering.value;
    const { levels = [], drawn } = run?.result ?? {};
    const level = levels.at(-1);
    if (round?.kind !== "invented" || !level || !drawn) return;
    const { rows, complete, verdict, choices, usesCounts } = level;
    enter({
      counts: rows.map(({ outcome }, row) => [outcome, drawn.counts[row] ?? 0]),
      law: complete ? rows.map(({ outcome, chance }) => [outcome, chance.value]) : undefined,
      proof: verdict === "undecided" ? undefined : verdict,
      choices: complete ? choices.value : undefined,
      usesCounts,
    });
  }, [run]);
}
