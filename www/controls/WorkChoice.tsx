// Choosing among the reader's own programs, tallies or weights.
import type { VNode } from "preact";
import { address, changeQuery } from "../link/address";
import { openingKeys } from "../link/mirror";
import { shownItem } from "../link/ownWork";
import { workIsOpen } from "../state";
import { workWords as t } from "../words/common";
import { shortened } from "../words/format";
import type { Kind } from "../work/kinds";
import { namesOf } from "../work/names";
import { itemsOf } from "../work/store";
import { Select } from "./Choice";

const LONGEST_NAME = 24;

interface WorkChoiceProps<Fresh extends string> {
  kind: Kind;
  label: string;
  /** The ways to begin anew, by name. */
  fresh: Record<Fresh, string>;
  /** The one of those that is on show. If none is, and no item either, a copy is on show. */
  begun: Fresh | undefined;
  onBegin: (fresh: Fresh) => void;
}

export function WorkChoice<Fresh extends string>(props: WorkChoiceProps<Fresh>): VNode {
  const { kind, label, fresh, begun, onBegin } = props;
  const [all, shown] = [itemsOf(kind), shownItem(kind)];
  const names = namesOf(all);
  const { from } = address.value.query;
  const offered = all.filter((item) => !from || item === shown || item.begun?.step === from);
  const own = offered.map(({ id }) => [`own ${id}`, shortened(names.get(id) ?? "", LONGEST_NAME)]);
  const options: Record<string, string> = {
    ...Object.fromEntries(own),
    ...(!shown && !begun && { copy: t.copy }),
    ...fresh,
    ...(offered.length > 0 && { manage: t.manage }),
  };
  const choose = (chosen: string): void => {
    const item = offered.find(({ id }) => chosen === `own ${id}`);
    if (item) changeQuery(openingKeys(kind, item));
    else if (chosen === "manage") workIsOpen.value = true;
    else if (chosen in fresh) onBegin(chosen as Fresh);
  };
  const usual = shown ? `own ${shown.id}` : (begun ?? "copy");
  const value = workIsOpen.value && "manage" in options ? "manage" : usual;
  return <Select hideLabel {...{ label, options, value }} onChange={choose} />;
}
