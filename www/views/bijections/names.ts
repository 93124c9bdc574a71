import { mapWords } from "./mapWords";
import { words } from "./words";

/** What a map is called in the reader's language. */
export function bijectionName(id: string, inverse: boolean): string {
  const { name } = mapWords(id);
  return inverse ? words().backwardsName(name) : name;
}
