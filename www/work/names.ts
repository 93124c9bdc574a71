// What items are called on the page.
import { workWords as t } from "../words/common";
import type { ViewItem } from "./items";

/** Each item's name by its id. Later items with the same name get a number. */
export function namesOf(items: ViewItem[]): Map<string, string> {
  const uses = new Map<string, number>();
  const nameOf = ({ name, kind, begun }: ViewItem): string => {
    const plain = name.trim() || (begun ? t.fromLesson[kind] : t.unnamed[kind]);
    const number = (uses.get(plain) ?? 0) + 1;
    uses.set(plain, number);
    return number > 1 ? `${plain} (${number})` : plain;
  };
  return new Map(items.map((item) => [item.id, nameOf(item)]));
}
