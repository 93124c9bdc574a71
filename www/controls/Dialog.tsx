import { X } from "lucide";
import type { ComponentChildren, VNode } from "preact";
import { commonWords } from "../words/common";
import { Button } from "./Button";
import { Popup } from "./Popup";

interface DialogProps {
  title: string;
  onClose: () => void;
  children: ComponentChildren;
}

export function Dialog({ title, onClose, children }: DialogProps): VNode {
  const close = (): void => document.querySelector("dialog")?.close();
  return (
    <Popup class="stack" label={title} onClose={onClose}>
      <div class="row spread">
        <h2>{title}</h2>
        <Button kind="quiet" iconOnly icon={X} label={commonWords().close} onClick={close} />
      </div>
      {children}
    </Popup>
  );
}
