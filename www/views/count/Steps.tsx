// The four methods, a step at a time.
import type { VNode } from "preact";
import { Choice } from "../../controls/Choice";
import { changeQuery } from "../../link/address";
import { choiceParam } from "../../link/params";
import type { QueryOf } from "../../link/routes";
import { useLink } from "../../link/useLink";
import { CoinTable, type params as coinParams } from "./CoinTable";
import { METHODS } from "./Race";
import { Rademacher, type params as rademacherParams } from "./Rademacher";
import { type PARAMS, Recurrence } from "./Recurrence";
import { words } from "./words";

const params = { method: choiceParam(METHODS) };

type Method = typeof params.method.initial;
type By<Name extends Method> = Record<keyof typeof params, Name>;

export type StepsQuery =
  | (QueryOf<typeof coinParams> & Partial<By<"coins">>)
  | (QueryOf<typeof PARAMS.euler> & By<"euler">)
  | (QueryOf<typeof PARAMS.divisors> & By<"divisors">)
  | (QueryOf<typeof rademacherParams> & By<"rademacher">);

export function Steps(): VNode {
  const t = words();
  const [{ method }] = useLink(params);
  return (
    <div class="stack">
      <div class="count-methods">
        <Choice
          hideLabel
          label={t.race.method}
          options={t.methods}
          value={method}
          onChange={(next) =>
            changeQuery({ method: next, n: undefined, step: undefined, misprint: undefined })
          }
        />
      </div>
      {method === "coins" && <CoinTable />}
      {method === "rademacher" && <Rademacher />}
      {(method === "euler" || method === "divisors") && <Recurrence key={method} method={method} />}
    </div>
  );
}
