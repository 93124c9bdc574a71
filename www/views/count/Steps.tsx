// The four methods, a step at a time.
import type { VNode } from "preact";
import { Choice } from "../../controls/Choice";
import { changeQuery } from "../../link/address";
import { choiceParam } from "../../link/params";
import { useLink } from "../../link/useLink";
import { CoinTable } from "./CoinTable";
import { METHODS } from "./Race";
import { Rademacher } from "./Rademacher";
import { Recurrence } from "./Recurrence";
import { words } from "./words";

const params = { method: choiceParam(METHODS) };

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
