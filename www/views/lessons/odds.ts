// A step whose answer is a walk's odds, which the student sets in the picture.
import { engine } from "../../engine/local";
import { isFair, nudge } from "../../lab/nudge";
import { FAIR_ODDS, oddsParam, weightsOf } from "../../link/odds";
import { partitionText } from "../../words/format";
import { words as t } from "./words";

/** Why the odds in `text` leave level n unfair, as rich text. Undefined if it is fair. */
export function whyUnfair(n: number, text = "even"): string | undefined {
  const lattice = engine.lattice(n, false);
  const law = engine.oddsLaw(n, weightsOf(oddsParam.read(text), lattice));
  return isFair(law) ? undefined : nudge(lattice, law);
}

/** The unequal weights on the way into level n; by default the fair ones. */
export function oddsText(n: number, text?: string): string {
  const lattice = engine.lattice(n, false);
  const weights = weightsOf(text ? oddsParam.read(text) : FAIR_ODDS, lattice);
  const name = (place: number | null): string =>
    partitionText(lattice.nodes[place ?? 0]?.parts ?? []);
  const steps = lattice.nodes.flatMap(({ level, exits }, place) => {
    const [own = [], ends] = [weights[place], exits.map(({ to }) => name(to))];
    return level === n - 1 && new Set(own).size > 1 ? [t.weights(name(place), ends, own)] : [];
  });
  return steps.reverse().join("; ");
}
