// The teacher's key. It belongs to one tab, and outlasts a reload there.
import { signal } from "@preact/signals";
import { attempt } from "../../engine/local";
import { parsed, written } from "../kept";

const NAME = "partition-explorer:room-key";

const before = parsed<{ key: string }>(attempt(() => sessionStorage.getItem(NAME)).value)?.key;

export const key = signal(before);

/**
 * The last key that the server accepted. Only that one may ask a restarted server to resume its
 * room.
 */
let accepted = before;

export const credentials = (): object => ({ key: key.value, resume: key.value === accepted });

export function keepKey(): void {
  accepted = key.value;
  attempt(() => sessionStorage.setItem(NAME, written({ key: accepted })));
}

/** takeKey.js has left it here. */
function takeGiven(): void {
  key.value = (window as { givenKey?: string }).givenKey ?? key.value;
}

takeGiven();
addEventListener("hashchange", takeGiven);
