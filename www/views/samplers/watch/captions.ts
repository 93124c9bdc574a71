import type { TraceAction, TraceChoice, TraceStep } from "../../../engine/types";
import type { Odds } from "../../../words/en/samplers/captions";
import { captions } from "../words";

function oddsOf(choice: TraceChoice | null): Odds {
  return { weight: choice?.options[choice.chosen]?.weight ?? 1n, total: choice?.total ?? 1n };
}

export function actionCaption({ action, choice }: TraceStep): string {
  const caption = captions[action.kind] as (action: TraceAction, odds: Odds) => string;
  return caption(action, oddsOf(choice));
}
