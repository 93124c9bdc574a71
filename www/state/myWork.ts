import { signal } from "@preact/signals";

/** Whether the list of all the reader's work is open. */
export const workIsOpen = signal(false);
