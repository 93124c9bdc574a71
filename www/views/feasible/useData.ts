// What the user has typed or dropped, the counts read from it, and where they stand.
import { signal } from "@preact/signals";
import { useMemo, useRef } from "preact/hooks";
import { limit } from "../../engine/local";
import type { Appraisal, DataCounts, TableNote } from "../../engine/types";
import { type Job, useWork } from "../../engine/useJob";
import { problemOf } from "../../words/problems";
import type { TabProps } from "./link";
import { dataWords } from "./words";

interface Entry {
  /** Tells one entry from another, which is cheaper than comparing their contents. */
  id: number;
  text: string;
  file?: { name: string; bytes: Promise<ArrayBuffer | undefined> };
  column?: string;
  /** Whether the reader's guess about a closing total is overruled. */
  overruled?: boolean;
}

/** Kept in memory only, so that leaving the view loses nothing and stores nothing. */
const entries = signal<Record<string, Entry>>({});
let lastId = 0;

export type Shown = { appraisal: Appraisal; labels: string[] };

export interface Data {
  entry: Entry;
  isExample: boolean;
  /** Replaces the contents, and forgets what was decided about the old ones. */
  enter: (text: string) => void;
  open: (file?: File) => void;
  decide: (choices: Pick<Entry, "column" | "overruled">) => void;
  /** Reading, and then comparing. */
  job: Job<unknown>;
  read?: DataCounts;
  shown?: Shown;
  /** The columns to choose from, if there is a choice. */
  columns: string[];
}

export function totalNote({ notes }: DataCounts): TableNote | undefined {
  return notes.findLast(({ kind }) => kind === "totalLeftOut" || kind === "possibleTotal");
}

function withTotalOverruled(read: DataCounts): DataCounts {
  const note = totalNote(read);
  if (note?.kind === "totalLeftOut") return { ...read, counts: [...read.counts, note.value] };
  return note ? { ...read, counts: read.counts.slice(0, -1) } : read;
}

export function useData({ source, counts, zeros, seed }: TabProps["state"]): Data {
  const linked = source === "counts" ? counts?.join("; ") : undefined;
  const key = `${source} ${linked}`;
  const entry = entries.value[key] ?? { id: 0, text: linked ?? dataWords.examples[source] };
  const store = (next: Entry): void => {
    entries.value = { ...entries.value, [key]: next };
  };
  const { id, text, file, column, overruled } = entry;
  const contents = [key, id || text];
  const job = useWork([contents, column, overruled], async (call) => {
    const buffer = await file?.bytes;
    if (file && !buffer) throw new Error(dataWords.unopened(file.name));
    const bytes = buffer ? new Uint8Array(buffer) : new TextEncoder().encode(text.normalize());
    if (source === "letters") return call("countLetters", bytes);
    const read = await call("readCounts", bytes, { column });
    return overruled ? withTotalOverruled(read) : read;
  });
  const read = job.latest;
  // A reading is told by its identity, because comparing a long one at each render would be slow.
  const reading = useMemo(() => ++lastId, [read]);
  const comparing = useWork(read ? [reading, zeros, seed] : null, async (call) => {
    if (!read?.counts.some(Boolean)) throw new Error(dataWords.allZero);
    const appraisal = await call("appraiseCounts", read.counts, zeros, seed);
    return { appraisal, labels: read.labels };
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
    enter: (typed) => store({ id: ++lastId, text: typed }),
    open: (chosen) => {
      if (!chosen) return;
      // One byte past the limit is enough for the engine to refuse it.
      const start = chosen.slice(0, limit("DATA_BYTES") + 1);
      const bytes = start.arrayBuffer().catch(() => undefined);
      store({ id: ++lastId, text, file: { name: chosen.name, bytes } });
    },
    decide: (choices) => store({ ...entry, ...choices }),
    job: job.value ? comparing : job,
    read,
    shown: comparing.latest,
    columns: offer.current.columns,
  };
}
