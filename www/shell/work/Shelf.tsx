// The items of one kind, to rename, open or delete.
import { Trash2 } from "lucide";
import type { VNode } from "preact";
import { IconButton } from "../../controls";
import { address, linkTo, OUT_OF_STEP } from "../../link/address";
import { openingKeys } from "../../link/mirror";
import type { Route } from "../../link/routes";
import { workIsOpen } from "../../state";
import { language } from "../../words/catalogue";
import { workWords as t } from "../../words/common";
import { shortened } from "../../words/format";
import type { Item, ViewItem } from "../../work/items";
import type { Kind } from "../../work/kinds";
import { namesOf } from "../../work/names";
import { changeWork, itemsOf } from "../../work/store";

const LONGEST_NAME = 80;

/** Enough to tell items with the same name apart. */
function summary({ kind, query: { code = "", hand = "", n = "6" }, changed }: ViewItem): string {
  const picks = hand.split(",").reduce((sum, count) => sum + (Number(count) || 0), 0);
  const sizes = {
    program: t.lines(code.split("\n").length),
    tally: `${t.picks(picks)}, n = ${shortened(n, 12)}`,
    weights: `n = ${shortened(n, 12)}`,
  };
  const style = { dateStyle: "medium", timeStyle: "short" } as const;
  return `${sizes[kind]} · ${new Date(changed).toLocaleString(language.value, style)}`;
}

function close(): void {
  workIsOpen.value = false;
}

type ShelfProps = { kind: Kind; onRemove: (name: string, items: Item[]) => void };

export function Shelf({ kind, onRemove }: ShelfProps): VNode | null {
  const items = itemsOf(kind);
  if (items.length === 0) return null;
  const names = namesOf(items);
  const leaving = address.value.query.from ? OUT_OF_STEP : {};
  return (
    <section>
      <h3>{t.shelves[kind.name]}</h3>
      <ul>
        {items.map((item) => {
          const name = names.get(item.id) ?? "";
          const query = { ...kind.opening, ...openingKeys(kind, item), ...leaving };
          return (
            <li key={item.id}>
              <div class="field-box">
                <input
                  type="text"
                  aria-label={t.nameOf(name)}
                  placeholder={name}
                  value={item.name}
                  maxLength={LONGEST_NAME}
                  onInput={({ currentTarget }) =>
                    changeWork([{ ...item, name: currentTarget.value }])
                  }
                />
              </div>
              <a
                class="button"
                href={linkTo(kind.route as Route, query)}
                aria-label={`${t.open}: ${name}`}
                onClick={close}
              >
                {t.open}
              </a>
              <IconButton
                kind="quiet"
                icon={Trash2}
                label={t.remove(name)}
                onClick={() => onRemove(name, [item])}
              />
              <span class="small muted">{summary(item)}</span>
            </li>
          );
        })}
      </ul>
    </section>
  );
}
