// The controls that say which factors the product has.
import { Plus, Trash2 } from "lucide";
import type { VNode } from "preact";
import { Button } from "../../controls/Button";
import { NumberField } from "../../controls/NumberField";
import { ParsedField } from "../../controls/ParsedField";
import { limit } from "../../engine/local";
import {
  checked,
  chosenExponents,
  isStock,
  params,
  readCopies,
  readExponents,
  type Stamp,
  type State,
  stamp,
  stockOf,
  type Update,
  valueParam,
} from "./product";
import { words } from "./words";

interface ListProps<Item> {
  items: Item[];
  onChange: (items: Item[]) => void;
  /** The item that the add button appends. */
  next: Item;
  addLabel: string;
  look: string;
  children: (item: Item, place: number, change: (item: Item) => void) => VNode;
}

/** One small card for each factor, with buttons to add and remove them. */
function FactorList<Item>({
  items,
  onChange,
  next,
  addLabel,
  look,
  children,
}: ListProps<Item>): VNode {
  const t = words();
  return (
    <div class="series-builder">
      {items.map((item, index) => (
        <fieldset key={index} class={`series-card ${look}`} aria-label={t.factor(index + 1)}>
          {children(item, index + 1, (changed) => onChange(items.with(index, changed)))}
          <Button
            kind="quiet"
            iconOnly
            icon={Trash2}
            label={t.remove(index + 1)}
            disabled={items.length === 1}
            onClick={() => onChange(items.toSpliced(index, 1))}
          />
        </fieldset>
      ))}
      <Button
        icon={Plus}
        label={addLabel}
        disabled={items.length >= limit("SERIES_FACTORS")}
        onClick={() => onChange([...items, next])}
      />
    </div>
  );
}

function StampFields({
  item,
  place,
  change,
}: {
  item: Stamp;
  place: number;
  change: (item: Stamp) => void;
}): VNode {
  const t = words();
  const { value, copies } = item;
  return (
    <>
      <span class="series-copies" title={t.copiesHint}>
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
      <span class="series-value">
        <ParsedField
          numeric
          label={<span class="unseen">{t.valueOf(place)}</span>}
          width={Math.max(2, String(value).length)}
          value={value}
          read={valueParam.read}
          write={String}
          onChange={(next) => change(stamp(next, copies))}
        />
      </span>
    </>
  );
}

export function Builder({ state, update }: { state: State; update: Update }): VNode {
  const t = words();
  const { kind, parts, d, factors } = state;
  if (isStock(kind)) {
    const stock = stockOf(kind, state);
    let unused = 1;
    while (stock.some(({ value }) => value === unused)) unused++;
    return (
      <FactorList
        items={stock}
        look={kind}
        next={stamp(unused, kind === "stamps" ? 1 : null)}
        addLabel={t.add[kind]}
        onChange={(next) => update({ stock: next })}
      >
        {(item, place, change) => <StampFields item={item} place={place} change={change} />}
      </FactorList>
    );
  }
  if (kind === "free") {
    return (
      <FactorList
        items={factors}
        look={kind}
        next={[0, 1]}
        addLabel={t.add.free}
        onChange={(next) => update({ factors: next })}
      >
        {(exponents, place, change) => (
          <ParsedField
            label={t.exponentsOf(place)}
            width={Math.min(24, Math.max(8, exponents.join(", ").length))}
            value={exponents}
            read={(text) => {
              const read = readExponents(text);
              checked(factors.with(place - 1, read).map(chosenExponents));
              return read;
            }}
            write={(list) => list.join(", ")}
            onChange={change}
          />
        )}
      </FactorList>
    );
  }
  return (
    <div class="series-builder by-rule">
      <NumberField
        steppers
        label={t.partsUpTo}
        param={params.parts}
        value={parts}
        onChange={(next) => update({ parts: next })}
      />
      {kind === "copies" && (
        <NumberField
          steppers
          label={t.mostCopies}
          param={params.d}
          value={d}
          onChange={(next) => update({ d: next })}
        />
      )}
      <span class="muted">{t.rules[kind]}</span>
    </div>
  );
}
