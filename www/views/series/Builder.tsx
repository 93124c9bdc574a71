// The controls that say which factors the product has.

import { Plus, X } from "lucide";
import type { VNode } from "preact";
import { Button, IconButton, NumberField, ParsedField } from "../../controls";
import { limit } from "../../engine/local";
import type { Linked } from "../../link/useLink";
import {
  checkedExponents,
  isStock,
  largestPart,
  type params,
  partsParam,
  readCopies,
  readExponents,
  type Stamp,
  stamp,
  stockOf,
  valueParam,
} from "./product";
import { words as t } from "./words";

interface ListProps<Item> {
  kind: "stamps" | "coins" | "free";
  items: Item[];
  onChange: (items: Item[]) => void;
  /** The item that the add button appends. */
  next: Item;
  fields: (item: Item, place: number, change: (item: Item) => void) => VNode;
}

/** One small card for each factor, with buttons to add and remove them. */
function FactorList<Item>({ kind, items, onChange, next, fields }: ListProps<Item>): VNode {
  return (
    <div class={`series-builder ${kind}`}>
      <strong>{t.yours[kind]}</strong>
      {items.map((item, index) => (
        <fieldset key={index} class="line" aria-label={t.factor(index + 1)}>
          {fields(item, index + 1, (changed) => onChange(items.with(index, changed)))}
          <IconButton
            kind="quiet"
            icon={X}
            label={t.remove(index + 1)}
            disabled={items.length === 1}
            onClick={() => onChange(items.toSpliced(index, 1))}
          />
        </fieldset>
      ))}
      <Button
        icon={Plus}
        label={t.add[kind]}
        disabled={items.length >= limit("SERIES_FACTORS")}
        onClick={() => onChange([...items, next])}
      />
    </div>
  );
}

function stampFields({ value, copies }: Stamp, place: number, change: (to: Stamp) => void): VNode {
  return (
    <>
      <span title={t.copiesHint}>
        <ParsedField
          numeric
          label={<span class="unseen">{t.copiesOf(place)}</span>}
          width={String(copies ?? 0).length}
          placeholder="∞"
          value={copies}
          read={readCopies}
          write={(count) => String(count ?? "")}
          onChange={(count) => change(stamp(value, count))}
        />
      </span>
      <span aria-hidden="true">×</span>
      <ParsedField
        numeric
        label={<span class="unseen">{t.valueOf(place)}</span>}
        width={Math.max(2, String(value).length)}
        value={value}
        read={valueParam.read}
        write={String}
        onChange={(next) => change(stamp(next, copies))}
      />
    </>
  );
}

/** Another product starts from its last step, with no way chosen. */
const AFRESH = { step: null, way: null };

export function Builder({ state, bind }: Omit<Linked<typeof params>, "update">): VNode {
  const { kind, factors } = state;
  if (isStock(kind)) {
    const stock = stockOf(kind, state);
    let unused = 1;
    while (stock.some(({ value }) => value === unused)) unused++;
    return (
      <FactorList
        kind={kind}
        items={stock}
        next={stamp(unused, kind === "stamps" ? 1 : null)}
        onChange={bind("stock", AFRESH).onChange}
        fields={stampFields}
      />
    );
  }
  if (kind === "free") {
    return (
      <FactorList
        kind={kind}
        items={factors}
        next={[0, 1]}
        onChange={bind("factors", AFRESH).onChange}
        fields={(exponents, place, change) => (
          <ParsedField
            label={t.exponentsOf(place)}
            width={12}
            value={exponents}
            read={(text) =>
              checkedExponents(factors.with(place - 1, readExponents(text)))[place - 1] ?? []
            }
            write={(list) => list.join(", ")}
            onChange={change}
          />
        )}
      />
    );
  }
  return (
    <div class="series-builder">
      <NumberField
        steppers
        label={t.partsUpTo}
        {...bind("parts", AFRESH)}
        param={partsParam}
        value={largestPart(state)}
      />
      {kind === "copies" && <NumberField steppers label="d" {...bind("d", AFRESH)} />}
      <p class="small muted">{t.rules[kind]}</p>
    </div>
  );
}
