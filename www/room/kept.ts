// What the room keeps in the browser. docs/room.md lists the formats.
import { recordIn, store, stored } from "../work/storage";

const VERSION = 1;

export const written = (record: object): string => JSON.stringify({ version: VERSION, ...record });

export function parsed<Kept>(text: string | null | undefined): Kept | undefined {
  return recordIn(text ?? undefined, VERSION) as Kept | undefined;
}

export const kept = <Kept>(name: string): Kept | undefined => parsed(stored(name));

export const keep = (name: string, record: object): boolean => store(name, written(record));

/** `randomUUID` is absent where the page is not a secure context. */
export function randomName(): string {
  return [...crypto.getRandomValues(new Uint32Array(4))].map((each) => each.toString(36)).join("-");
}

/**
 * The serial of the next message. Using the clock keeps it rising even if the last one was lost.
 */
export const nextSerial = (last = 0): number => Math.max(last + 1, Date.now());
