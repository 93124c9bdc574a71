// What the teacher's buttons do.
import { effect, signal } from "@preact/signals";
import type { Draws, Question, RoundState, Steering } from "../../../bin/room/protocol";
import { type Address, address, fragment } from "../../link/address";
import { asCopy } from "../../link/mirror";
import { OPENING_ROUTE, ROUTES } from "../../shell/views";
import type { Place } from "../../views/lessons/lesson";
import { writtenAddress } from "../../views/lessons/links";
import { randomName } from "../kept";
import { isLive, picksWanted, stepNamed } from "../rounds";
import { counted, previous, steer, steering, totals } from "./state";

/** Everyone keeps their own language. */
function placeAt({ route, query }: Address): Steering["place"] {
  const view = ROUTES.find((each) => each === route) ?? OPENING_ROUTE;
  return {
    id: randomName(),
    link: fragment({ route: view, query: { ...asCopy(query), lang: undefined } }),
  };
}

/** Where the students take part in a round. */
function workplace(round: Draws | Question): Address {
  if (round.kind === "ask") {
    const { route, query } = writtenAddress(stepNamed(round.step) as Place, false);
    // If the teacher is at this step already, the students get the tally that is on the projector.
    const { from, hand = query.hand } = address.value.query;
    return { route, query: from === round.step ? { ...query, hand } : query };
  }
  if (round.kind !== "invented") return tableAddress(round);
  return { route: "samplers", query: { part: "invent", n: String(round.n) } };
}

function tableAddress({ n }: Draws): Address {
  const { hide, from } = address.value.query;
  return { route: "samplers", query: { n: String(n), live: "1", hide: from ? undefined : hide } };
}

/** Where the teacher watches it. */
export function roundLink(round: Draws | Question): string {
  const { route, query } = round.kind === "ask" ? workplace(round) : tableAddress(round);
  return fragment({ route, query: { ...query, lang: address.value.query.lang } });
}

export function bringEveryone(): void {
  const { round } = steering.value;
  steer({ place: placeAt(round && isLive(round) ? workplace(round) : address.value) });
}

export function startRound(plan: Draws | Question): void {
  const last = steering.value.round;
  if (last && counted.value.length > 0) previous.value = { round: last, counted: counted.value };
  const round = { ...plan, id: randomName(), open: true, dropped: [] };
  steer({ round, place: placeAt(workplace(plan)) });
  if (plan.kind !== "ask") location.hash = roundLink(plan);
}

/** The lesson's step that the teacher was last at. */
export const lastStep = signal<Place>();
effect(() => {
  lastStep.value = stepNamed(address.value.query.from) ?? lastStep.peek();
});

/** Leads everyone from a round's table back to a step. One that tallies picks gets the class's. */
export function returnTo(place: Place): void {
  const { round } = steering.value;
  const { route, query } = writtenAddress(place, false);
  const fits = round?.kind === "picks" && round.n === picksWanted({ route, query })?.n;
  const step = { route, query: { ...query, ...(fits && { hand: String(totals.value) }) } };
  steer({ place: placeAt(step) });
  location.hash = fragment({ route, query: { ...step.query, lang: address.value.query.lang } });
}

export function changeRound(change: Partial<RoundState>): void {
  const { round } = steering.value;
  if (round) steer({ round: { ...round, ...change } });
}

export function discardRound(): void {
  previous.value = undefined;
  steer({ round: undefined, place: undefined });
}
