// All that the reader has made, and the file that carries it to another device.
import "./style.css";
import { signal } from "@preact/signals";
import { FolderOpen, Save, Trash2, Undo2 } from "lucide";
import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { Button, Dialog, IconButton, Notice } from "../../controls";
import { workIsOpen } from "../../state";
import { commonWords, workWords as t } from "../../words/common";
import { shortened } from "../../words/format";
import { itemsInFile } from "../../work/file";
import type { Item } from "../../work/items";
import { KINDS } from "../../work/kinds";
import { changeWork, hasUnreadable, mergeWork, trouble, work } from "../../work/store";
import { Shelf } from "./Shelf";
import { saveWork } from "./saving";

/** What has been deleted since the page was opened, the latest last. */
const removals = signal<{ name: string; items: Item[] }[]>([]);

function remove(name: string, items: Item[]): void {
  removals.value = [...removals.value, { name, items }];
  changeWork(
    [],
    items.map(({ id }) => id),
  );
}

function Removed(): VNode | null {
  const last = removals.value.at(-1);
  if (!last) return null;
  const restore = (): void => {
    removals.value = removals.value.slice(0, -1);
    mergeWork(last.items);
  };
  return (
    <Notice>
      <div class="row spread">
        {t.removed(shortened(last.name))}
        <Button icon={Undo2} label={commonWords.undo} onClick={restore} />
      </div>
    </Notice>
  );
}

function Lessons(): VNode | null {
  const steps = [...work.value.values()].filter((item) => item.kind === "step");
  if (steps.length === 0) return null;
  return (
    <section>
      <h3>{commonWords.views.lessons}</h3>
      <div class="row spread">
        {t.steps(steps.length, steps.filter(({ solved }) => solved).length)}
        <IconButton
          kind="quiet"
          icon={Trash2}
          label={t.remove(t.answers)}
          onClick={() => remove(t.answers, steps)}
        />
      </div>
    </section>
  );
}

export function MyWork(): VNode {
  const picker = useRef<HTMLInputElement>(null);
  const [report, setReport] = useState<{ kind: "success" | "problem"; text: string }>();
  const open = async (input: HTMLInputElement): Promise<void> => {
    const [file] = input.files ?? [];
    if (!file) return;
    try {
      setReport({ kind: "success", text: t.merged(mergeWork(await itemsInFile(file))) });
    } catch (error) {
      setReport({
        kind: "problem",
        text: t.refused(shortened(file.name), (error as Error).message),
      });
    }
    // Otherwise choosing the same file again would do nothing.
    input.value = "";
  };
  const close = (): void => {
    workIsOpen.value = false;
  };
  return (
    <Dialog title={t.title} onClose={close}>
      <p class="small">{trouble.value ? t.troubles[trouble.value] : t.keptHere}</p>
      <div class="row">
        <Button kind="primary" icon={Save} label={t.save} onClick={saveWork} />
        <Button icon={FolderOpen} label={t.openFile} onClick={() => picker.current?.click()} />
        <input ref={picker} type="file" hidden onChange={(event) => open(event.currentTarget)} />
      </div>
      <div class="work-news stack" role="status">
        {report && <Notice kind={report.kind}>{report.text}</Notice>}
        <Removed />
      </div>
      <div class="my-work stack">
        {KINDS.map((kind) => (
          <Shelf key={kind.name} kind={kind} onRemove={remove} />
        ))}
        <Lessons />
        {work.value.size === 0 && <p class="muted">{t.nothing}</p>}
        {hasUnreadable.value && <Notice>{t.unreadable}</Notice>}
      </div>
    </Dialog>
  );
}
