// The box for pasting or dropping data.

import { FileUp, X } from "lucide";
import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { Button, Choice, IconButton, Select, Toggle } from "../../controls";
import type { TableNote } from "../../engine/types";
import { shortened } from "../../words/format";
import type { TabProps } from "./link";
import { type Data, totalNote } from "./useData";
import { dataWords as t, words } from "./words";

const MOST_NOTES = 8;

/** What the reader has to say about the data. */
function Notes({ data: { read, entry, decide } }: { data: Data }): VNode {
  const { overruled = false } = entry;
  const total = read && totalNote(read);
  const said = (note: TableNote): VNode => (
    <p>
      {t.notes[note.kind](note as never, note === total && overruled)}{" "}
      {note === total && (
        <Button
          label={(note.kind === "totalLeftOut") === overruled ? t.leaveOut : t.countIt}
          onClick={() => decide({ overruled: !overruled })}
        />
      )}
    </p>
  );
  return (
    <div class="feasible-notes notice stack small" aria-live="polite">
      {read?.notes.filter((note, place) => place < MOST_NOTES || note === total).map(said)}
    </div>
  );
}

/** Selects the text, so that a paste replaces it. */
export function selectEntry(): void {
  document.querySelector<HTMLElement>("main textarea, .feasible-file button")?.focus();
  document.querySelector<HTMLTextAreaElement>("main textarea")?.select();
}

export function DataEntry({ data, state, bind }: TabProps & { data: Data }): VNode {
  const picker = useRef<HTMLInputElement>(null);
  const { text, file, column } = data.entry;
  const chosen = column ?? data.read?.notes.find((note) => note.kind === "column")?.name;
  // Keys that look like numbers would be put in numerical order.
  const options = Object.fromEntries(data.columns.map((name) => [`:${name}`, name]));
  const { source } = state;
  const close = (): void => data.enter(text);
  return (
    <>
      <Choice hideLabel label={t.source} options={t.sources} {...bind("source")} />
      {file ? (
        <div class="feasible-file notice row spread">
          <strong>{shortened(file.name, 28)}</strong>
          <IconButton kind="quiet" icon={X} label={t.closeFile} onClick={close} />
        </div>
      ) : (
        <textarea
          aria-label={t.prompts[source]}
          placeholder={t.prompts[source]}
          rows={6}
          spellcheck={false}
          value={text}
          onFocus={(event) => data.isExample && event.currentTarget.select()}
          onInput={(event) => data.enter(event.currentTarget.value)}
        />
      )}
      <div class="row spread">
        <Button icon={FileUp} label={t.openFile} onClick={() => picker.current?.click()} />
        <Toggle label={words.zeros} {...bind("zeros")} />
        <input
          ref={picker}
          hidden
          type="file"
          onChange={({ currentTarget }) => {
            data.open(currentTarget.files?.[0]);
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
      <Notes data={data} />
      <p class="small muted">
        {data.isExample && source === "counts" && t.aboutExample} {t.privacy}
      </p>
    </>
  );
}
