// What the user has typed or dropped, the counts read from it, and where they stand.
import { signal } from "@preact/signals";
import { useMemo } from "preact/hooks";
import { compileWasm } from "../../engine/compile";
import { engine, limit } from "../../engine/local";
import type { Call } from "../../engine/pool";
import type { Appraisal, DataCounts, Grid, ReadOptions } from "../../engine/types";
import { type Job, useWork } from "../../engine/useJob";
import { isWorkbook } from "../../engine/workbook";
import type { TabProps } from "./link";
import { dataWords } from "./words";

interface Entry {
  /** Tells one entry from another, which is cheaper than comparing their contents. */
  id: number;
  text: string;
  file?: { name: string; bytes: Promise<ArrayBuffer | undefined> };
  choices: ReadOptions;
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
  choose: (choices: ReadOptions) => void;
  reading: Job<unknown>;
  /** Reading, and then comparing. */
  job: Job<unknown>;
  /** The file's cells. Absent when letters are counted. */
  grid?: Grid;
  read?: DataCounts;
  shown?: Shown;
}

const unpacked = new WeakMap<ArrayBuffer, Uint8Array>();

/** A workbook is unpacked once, by a reader that is compiled only now. */
async function sheetsOf(buffer: ArrayBuffer, call: Call): Promise<Uint8Array> {
  const known = unpacked.get(buffer);
  if (known) return known;
  const packed = await import("../../generated/packed-workbook.base64?raw");
  const reader = await compileWasm(packed.default);
  const sheets = await call("unpackWorkbook", reader, new Uint8Array(buffer), engine.limits());
  unpacked.set(buffer, sheets);
  return sheets;
}

export function useData({ source, counts, zeros, seed }: TabProps["state"]): Data {
  const linked = source === "counts" ? counts?.join("; ") : undefined;
  const key = `${source} ${linked}`;
  const entry = entries.value[key] ?? {
    id: 0,
    text: linked ?? dataWords.examples[source],
    choices: {},
  };
  const store = (next: Entry): void => {
    entries.value = { ...entries.value, [key]: next };
  };
  const { id, text, file, choices } = entry;
  const job = useWork<{ id: number; grid?: Grid; read?: DataCounts }>(
    [key, id || text, choices],
    async (call) => {
      const buffer = await file?.bytes;
      if (file && !buffer) throw new Error(dataWords.unopened(file.name));
      const bytes = buffer ? new Uint8Array(buffer) : new TextEncoder().encode(text.normalize());
      if (source === "letters") return { id, read: await call("countLetters", bytes) };
      const contents = buffer && isWorkbook(bytes) ? await sheetsOf(buffer, call) : bytes;
      const grid = await call("readGrid", contents, choices);
      return { id, grid, read: grid.read ?? undefined };
    },
  );
  // The last table stays up while one types, but must not pass for a file that is still being read.
  const isStale = job.latest?.id !== id;
  const { grid, read } = (file && isStale ? undefined : job.latest) ?? {};
  // A reading is told by its identity, because comparing a long one at each render would be slow.
  const reading = useMemo(() => ++lastId, [read]);
  const comparing = useWork(read ? [reading, zeros, seed] : null, async (call) => {
    if (!read?.counts.some(Boolean)) throw new Error(dataWords.allZero);
    const appraisal = await call("appraiseCounts", read.counts, zeros, seed);
    return { appraisal, labels: read.labels };
  });
  return {
    entry,
    isExample: id === 0 && linked === undefined,
    enter: (typed) => store({ id: ++lastId, text: typed, choices: {} }),
    open: (chosen) => {
      if (!chosen) return;
      // One byte past the limit is enough for the engine to refuse it.
      const start = chosen.slice(0, limit("DATA_BYTES") + 1);
      const bytes = start.arrayBuffer().catch(() => undefined);
      store({ id: ++lastId, text, file: { name: chosen.name, bytes }, choices: {} });
    },
    choose: (next) => {
      if (!isStale) store({ ...entry, choices: next });
    },
    reading: job,
    job: job.value ? comparing : job,
    grid,
    read,
    shown: comparing.latest,
  };
}
