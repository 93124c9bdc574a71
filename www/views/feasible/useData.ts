// What the user has typed or dropped, and the counts read from it.
import { signal } from "@preact/signals";
import { useRef } from "preact/hooks";
import type { DataCounts } from "../../engine/types";
import { type Job, useWork } from "../../engine/useJob";
import { problemOf } from "../../words/problems";
import { dataWords } from "./dataWords";
import type { TabProps } from "./link";

export interface Entry {
  /** Tells one entry from another, which is cheaper than comparing their contents. */
  id: number;
  text: string;
  file?: { name: string; bytes: Uint8Array };
  column?: string;
  /** Whether the reader's guess about a closing total is overruled. */
  overruled?: boolean;
}

/** Kept in memory only, so that leaving the view loses nothing and stores nothing. */
const entries = signal<Record<string, Entry>>({});
let lastId = 0;

export interface Data {
  entry: Entry;
  isExample: boolean;
  /** Replaces the contents, and forgets what was decided about the old ones. */
  enter: (contents: Pick<Entry, "text" | "file">) => void;
  decide: (choices: Pick<Entry, "column" | "overruled">) => void;
  job: Job<DataCounts>;
  /** The columns to choose from, if there is a choice. */
  columns: string[];
}

function withTotalOverruled(read: DataCounts): DataCounts {
  const note = read.notes.findLast(
    ({ kind }) => kind === "totalLeftOut" || kind === "possibleTotal",
  );
  if (note?.kind === "totalLeftOut") return { ...read, counts: [...read.counts, note.value] };
  return note ? { ...read, counts: read.counts.slice(0, -1) } : read;
}

export function useData({ source, counts }: TabProps["state"]): Data {
  const linked = source === "counts" ? counts?.join("; ") : undefined;
  const key = `${source} ${linked}`;
  const entry = entries.value[key] ?? { id: 0, text: linked ?? dataWords().examples[source] };
  const store = (next: Entry): void => {
    entries.value = { ...entries.value, [key]: next };
  };
  const { id, text, file, column, overruled } = entry;
  const contents = [key, id || text];
  const job = useWork([contents, column, overruled], async (call) => {
    const bytes = file?.bytes ?? new TextEncoder().encode(text.normalize());
    if (source === "letters") return call("countLetters", bytes);
    const read = await call("readCounts", bytes, { column });
    return overruled ? withTotalOverruled(read) : read;
  });

  // The choice must stay on offer when the chosen column turns out to be unreadable.
  const offer = useRef({ contents: "", columns: [] as string[] });
  const problem = job.error && problemOf(job.error);
  const named =
    problem?.code === "severalColumns"
      ? problem
      : job.value?.notes.find((note) => note.kind === "column");
  if (named || offer.current.contents !== String(contents)) {
    offer.current = { contents: String(contents), columns: named?.columns ?? [] };
  }
  return {
    entry,
    isExample: id === 0 && linked === undefined,
    enter: (next) => store({ ...next, id: ++lastId }),
    decide: (choices) => store({ ...entry, ...choices }),
    job,
    columns: offer.current.columns,
  };
}
