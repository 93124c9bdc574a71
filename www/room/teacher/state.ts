// The teacher's page is the room's memory: it has the steering and every entry, and adds them up.
import { computed, signal } from "@preact/signals";
import { readSteering } from "../../../bin/room/messages";
import type { Entry, News, Round, Steering } from "../../../bin/room/protocol";
import { keep, kept, nextSerial } from "../kept";
import { Line, post } from "../Line";
import { drawsIn, sumOf } from "../rounds";
import { credentials, keepKey } from "./key";

const NAME = "room";
/** A record that is older belongs to another class. */
const RESUME_MILLISECONDS = 30 * 60_000;
const TOTALS_MILLISECONDS = 1000;

type Entries = Record<string, Entry>;

export interface Collected {
  round: Round;
  counted: [device: string, entry: Entry][];
}

interface Kept {
  time: number;
  steering: Steering;
  entries: Entries;
  picked: string[];
  previous?: Collected;
  chosenAddress?: string;
}

export const steering = signal<Steering>({ serial: 0 });
/** Of the present round, with those of dropped devices. */
export const entries = signal<Entries>({});
/** The students' texts that may be shown. */
export const picked = signal<string[]>([]);
/** One tap starts another round, so the one before can still be downloaded. */
export const previous = signal<Collected>();
const reported = signal(0);
export const joined = computed<number>(() => (line.status.value === "open" ? reported.value : 0));
export const addresses = signal<News["addresses"]>();
export const chosenAddress = signal<string>();

export const studentsAddress = computed<string | undefined>(() => {
  const all = addresses.value ?? [];
  return (all.find(({ url }) => url === chosenAddress.value) ?? all[0])?.url;
});

export const counted = computed<[device: string, entry: Entry][]>(() => {
  const dropped = steering.value.round?.dropped;
  return Object.entries(entries.value).filter(([device]) => !dropped?.includes(device));
});

/** Those with draws or an answer; a prediction alone is not yet one. */
export const contributions = computed<[device: string, entry: Entry][]>(() =>
  counted.value.filter(([, entry]) => entry.answer || drawsIn(entry) > 0),
);

export const totals = computed(() => sumOf(steering.value.round, counted.value));

let arrived: Entries = {};

/** Makes a function that runs `action` after a delay, once for all calls made during that delay. */
function soon(milliseconds: number, action: () => void): () => void {
  let isWaiting = false;
  return () => {
    if (isWaiting) return;
    isWaiting = true;
    setTimeout(() => {
      isWaiting = false;
      action();
    }, milliseconds);
  };
}

/** A page that has fallen behind catches up in one go. */
const redraw = soon(0, () => {
  entries.value = { ...arrived };
  passOnTotals();
});

const passOnTotals = soon(TOTALS_MILLISECONDS, () => {
  if (String(totals.value) === String(steering.value.totals)) save();
  else if (line.status.value === "open") steer({});
});

function save(): void {
  // A tab that does not lead the room must not overwrite what the leading one knows.
  const status = line.status.value;
  if (!addresses.value || (status !== "open" && status !== "lost")) return;
  keep(NAME, {
    time: Date.now(),
    steering: steering.value,
    entries: arrived,
    picked: picked.value,
    previous: previous.value,
    chosenAddress: chosenAddress.value,
  } satisfies Kept);
}

function adopt(next: Steering): void {
  if (next.round?.id !== steering.value.round?.id) {
    [arrived, entries.value, picked.value] = [{}, {}, []];
  }
  steering.value = next;
}

function take(given: Entries): void {
  for (const [device, entry] of Object.entries(given)) {
    const isNewer = entry.serial > (arrived[device]?.serial ?? -1);
    if (isNewer && entry.round === steering.value.round?.id) arrived[device] = entry;
  }
  redraw();
}

function restore(): void {
  const record = kept<Kept>(NAME);
  if (!record || Date.now() - record.time > RESUME_MILLISECONDS) return;
  if (record.steering.serial < steering.value.serial) return;
  adopt(record.steering);
  take(record.entries);
  picked.value = record.picked;
  previous.value = record.previous;
  chosenAddress.value = record.chosenAddress;
}

function hello(afresh: boolean): object {
  if (afresh) restore();
  return { ...credentials(), steering: steering.value };
}

function hear(news: News): void {
  if (news.steering) keepKey();
  if (news.steering && news.steering.serial > steering.value.serial) adopt(news.steering);
  if (news.entries) take(news.entries);
  reported.value = news.joined ?? reported.value;
  if (!news.addresses) return;
  addresses.value = news.addresses;
  save();
}

export const line = new Line("lead", hello, hear);

/** Throws a `Refusal`, and changes nothing, if the server would not take it. */
export function steer(change: Partial<Steering>): void {
  adopt(readSteering({ ...steering.value, ...change, serial: nextSerial(steering.value.serial) }));
  steering.value = { ...steering.value, totals: totals.value };
  save();
  // If this fails, reconnect. A new connection sends the steering first, so nothing is lost.
  post("steer", { ...credentials(), steering: steering.value }).catch(line.connect);
}

addEventListener("pagehide", save);
