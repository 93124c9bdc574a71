import { X } from "lucide";
import type { RenderableProps, VNode } from "preact";
import { commonWords } from "../words/common";
import { IconButton } from "./Button";
import { Popup } from "./Popup";

type DialogProps = RenderableProps<{ title: string; onClose: () => void }>;

export function Dialog({ title, onClose, children }: DialogProps): VNode {
  const close = (): void => document.querySelector("dialog")?.close();
  return (
    <Popup class="stack" label={title} onClose={onClose}>
      <div class="row spread">
        <h2>{title}</h2>
        <IconButton kind="quiet" icon={X} label={commonWords.close} onClick={close} />
      </div>
      {children}
    </Popup>
  );
}
