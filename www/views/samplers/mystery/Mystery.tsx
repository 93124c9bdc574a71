// A hidden sampler: draw from it, then say whether it is fair.
import { ArrowRight } from "lucide";
import type { VNode } from "preact";
import { Button, NumberField } from "../../../controls";
import { Frame } from "../../../frame/Frame";
import { Amounts } from "../../../lab/DrawButtons";
import { useClicker } from "../../../state";
import { type LabLink, params } from "../link";
import { columnOf } from "../tally/column";
import { NoTally, Tally } from "../tally/Tally";
import { mysteryWords as t } from "../words";
import { Solution } from "./Solution";
import { type Case, useCase } from "./useCase";

/** The clicker draws up to here, and then gives the answer. The class has guessed aloud. */
const DRAWS_TO_REVEAL = 100;

function Clues({ mystery: { lab, run, solved }, link }: { mystery: Case; link: LabLink }): VNode {
  const grouping = lab.shown?.plan.groupings[0];
  if (!grouping) return <NoTally />;
  const known = run && columnOf(run, 0);
  const { draws = 0, counts } = known ?? {};
  const secret = { name: t.name(link.state.case), motto: t.secret, colour: "var(--muted)" };
  const latest = link.state.clues % 10 === 0 ? null : run?.result?.latest;
  return (
    <Tally
      name="mystery"
      title={<span class="subject">{t.drawn(draws)}</span>}
      columns={[{ ...secret, draws, counts, latest, counted: true, ...(solved && known) }]}
      {...{ grouping, link, tuples: false, busy: lab.running }}
    />
  );
}

export function Mystery({ link }: { link: LabLink }): VNode {
  const { update, bind } = link;
  const { case: number, clues, guess } = link.state;
  const mystery = useCase(link);
  const draw = (amount: number): void =>
    update({ clues: Math.min(clues + amount, params.clues.bounds()[1]) });
  const open = (next: number): void =>
    update({ case: next, clues: params.clues.initial, guess: null });
  const goOn = (): void => open((number % params.case.bounds()[1]) + 1);
  useClicker({
    next: mystery.solved
      ? goOn
      : () => (clues < DRAWS_TO_REVEAL ? draw(10) : update({ guess: guess ?? "none" })),
    hasMore: !guess,
  });
  return (
    <Frame
      {...link.frame}
      job={mystery.lab.preparation}
      picture={<Clues mystery={mystery} link={link} />}
      controls={
        <>
          <Amounts amounts={[1, 10, 100, 1000]} primary={guess ? 0 : 10} onDraw={draw} />
          <fieldset class="row" aria-label={t.question}>
            {!guess && <strong aria-hidden="true">{t.question}</strong>}
            {(["fair", "biased"] as const)
              .filter((choice) => !guess || choice === guess)
              .map((choice) => (
                <Button
                  key={choice}
                  label={t.guesses[choice]}
                  pressed={guess === choice}
                  disabled={!mystery.truth}
                  onClick={() => mystery.decide(choice)}
                />
              ))}
            {guess && <Button kind="primary" icon={ArrowRight} label={t.next} onClick={goOn} />}
          </fieldset>
        </>
      }
      detail={<Solution key={number} mystery={mystery} guess={guess} />}
      side={
        <div class="row">
          <NumberField steppers label="n" {...bind("size", { row: null })} />
          <NumberField label={t.number} param={params.case} value={number} onChange={open} />
        </div>
      }
    />
  );
}
