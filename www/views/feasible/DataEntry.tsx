// The box for pasting or dropping data.

import { FileUp, X } from "lucide";
import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { Button, Choice, IconButton, Toggle } from "../../controls";
import { shortened } from "../../words/format";
import type { TabProps } from "./link";
import type { Data } from "./useData";
import { dataWords as t, words } from "./words";

/** Selects the text, so that a paste replaces it. */
export function selectEntry(): void {
  document.querySelector<HTMLElement>("main textarea, .feasible-file button")?.focus();
  document.querySelector<HTMLTextAreaElement>("main textarea")?.select();
}

interface EntryProps extends TabProps {
  data: Data;
  open: (file?: File) => void;
}

export function DataEntry({ data, open, state, update, bind }: EntryProps): VNode {
  const picker = useRef<HTMLInputElement>(null);
  const { text, file } = data.entry;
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
          onPaste={() => update({ table: source === "counts" })}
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
            open(currentTarget.files?.[0]);
            currentTarget.value = "";
          }}
        />
      </div>
      <p class="small muted">
        {data.isExample && source === "counts" && t.aboutExample} {t.privacy}
      </p>
    </>
  );
}
