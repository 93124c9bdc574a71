// The box for pasting or dropping data, and what the reader has to say about it.
import { FileUp, X } from "lucide";
import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { Button } from "../../controls/Button";
import { Select } from "../../controls/Choice";
import { Notice } from "../../controls/Notice";
import { limit } from "../../engine/local";
import type { TableNote } from "../../engine/types";
import { listed, shortened, whole } from "../../words/format";
import { dataWords } from "./dataWords";
import type { Data } from "./useData";

const MOST_ROWS_NAMED = 5;
const MOST_NOTES = 8;

/** Takes a file as the data. It gives the file's name back if the file cannot be opened. */
export function useFile(data: Data): [open: (file?: File) => void, unopened: string | undefined] {
  const [unopened, setUnopened] = useState<string>();
  const open = async (file?: File): Promise<void> => {
    if (!file) return;
    // One byte past the limit is enough for the engine to refuse it.
    const contents = await file
      .slice(0, limit("DATA_BYTES") + 1)
      .arrayBuffer()
      .catch(() => undefined);
    setUnopened(contents ? undefined : file.name);
    if (contents)
      data.enter({
        text: data.entry.text,
        file: { name: file.name, bytes: new Uint8Array(contents) },
      });
  };
  return [open, unopened];
}

function noteText(note: TableNote, overruled: boolean): string {
  const t = dataWords().notes;
  switch (note.kind) {
    case "legacyEncoding":
      return t.legacyEncoding;
    case "column":
      return t.column(note.name);
    case "heading":
      return t.heading(note.text);
    case "rowsSkipped": {
      const named = note.rows.slice(0, MOST_ROWS_NAMED).map(String);
      const others = note.rows.length - named.length;
      return t.rowsSkipped(
        listed(others > 0 ? [...named, t.others(others)] : named),
        note.rows.length,
      );
    }
    case "thousands":
      return t.thousands(note.text, String(note.value));
    case "totalLeftOut":
      if (overruled) return t.totalCounted(note.row, whole(note.value));
      return note.sum === note.value
        ? t.totalLeftOut(note.row, whole(note.value))
        : t.wrongTotal(note.row, whole(note.value), whole(note.sum));
    case "possibleTotal":
      return (overruled ? t.totalLeftOut : t.possibleTotal)(note.row, whole(note.value));
    case "possibleYear":
      return t.possibleYear(note.row, String(note.value));
  }
}

export function Notes({ data }: { data: Data }): VNode | null {
  const t = dataWords();
  const notes = data.job.latest?.notes ?? [];
  const total = notes.findLast(({ kind }) => kind === "totalLeftOut" || kind === "possibleTotal");
  const overruled = data.entry.overruled ?? false;
  if (notes.length === 0) return null;
  return (
    <Notice>
      <ul class="feasible-notes small" aria-live="polite">
        {notes
          .filter((note, place) => place < MOST_NOTES || note === total)
          .map((note) => (
            <li key={JSON.stringify(note).slice(0, 80)}>
              {noteText(note, note === total && overruled)}{" "}
              {note === total && (
                <Button
                  label={(note.kind === "totalLeftOut") === overruled ? t.leaveOut : t.countIt}
                  onClick={() => data.decide({ overruled: !overruled })}
                />
              )}
            </li>
          ))}
      </ul>
    </Notice>
  );
}

interface DataEntryProps {
  data: Data;
  label: string;
  onFile: (file?: File) => void;
}

export function DataEntry({ data, label, onFile }: DataEntryProps): VNode {
  const t = dataWords();
  const picker = useRef<HTMLInputElement>(null);
  const { text, file, column } = data.entry;
  const chosen = column ?? data.job.latest?.notes.find((note) => note.kind === "column")?.name;
  // Keys that look like numbers would be put in numerical order.
  const options = Object.fromEntries(data.columns.map((name) => [`:${name}`, name]));
  return (
    <>
      {file ? (
        <div class="feasible-file row spread">
          <strong>{shortened(file.name, 28)}</strong>
          <Button
            kind="quiet"
            iconOnly
            icon={X}
            label={t.closeFile}
            onClick={() => data.enter({ text })}
          />
        </div>
      ) : (
        <textarea
          aria-label={label}
          placeholder={label}
          rows={9}
          spellcheck={false}
          value={text}
          onInput={(event) => data.enter({ text: event.currentTarget.value })}
        />
      )}
      <div class="row">
        <Button icon={FileUp} label={t.openFile} onClick={() => picker.current?.click()} />
        <span class="small muted">{t.orDrop}</span>
        <input
          ref={picker}
          hidden
          type="file"
          onChange={({ currentTarget }) => {
            onFile(currentTarget.files?.[0]);
            currentTarget.value = "";
          }}
        />
      </div>
      {data.columns.length > 0 && (
        <Select
          label={t.column}
          options={chosen === undefined ? { ":": t.choose, ...options } : options}
          value={`:${chosen ?? ""}`}
          onChange={(name) => data.decide({ column: name.slice(1) || undefined, overruled: false })}
        />
      )}
    </>
  );
}
