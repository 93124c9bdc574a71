import { useState } from "preact/hooks";
import { engine } from "../../../engine/local";
import type { SamplerRun } from "../../../lab/LabSession";
import { type Lab, useLab } from "../../../lab/useLab";
import { resultsHidden } from "../../../state";
import type { LabLink } from "../link";

export type Guess = "fair" | "biased";

export interface Case {
  lab: Lab;
  run: SamplerRun | undefined;
  truth: Guess | undefined;
  /** Whether the sampler may be named. */
  solved: boolean;
  /** For each mystery that was answered, whether rightly. */
  answers: boolean[];
  decide: (guess: Guess) => void;
}

/** The link's mystery, and the score so far. */
export function useCase({ state, update }: LabLink): Case {
  const { size: n, case: seed, clues: draws, guess } = state;
  const samplers = [engine.mysterySampler(seed)];
  const lab = useLab({ n, rules: {}, tuples: false }, samplers, { seed, draws, insist: [] });
  const [answers, setAnswers] = useState<Record<number, boolean>>({});
  const run = lab.stale ? undefined : lab.shown?.runs[0];
  const bias = run?.column?.bias;
  const truth = bias == null ? undefined : bias === 0 ? "fair" : "biased";
  return {
    lab,
    run,
    truth,
    solved: guess !== null && truth !== undefined && !resultsHidden.value,
    answers: Object.values(answers),
    decide: (choice) => {
      // The first answer to a mystery is the one that counts.
      setAnswers({ [seed]: choice === truth, ...answers });
      update({ guess: choice });
    },
  };
}
