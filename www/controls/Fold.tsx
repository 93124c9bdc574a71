import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";

interface FoldProps {
  title: string;
  open?: boolean;
  children: ComponentChildren;
}

/** Content folded away under a title. It is not rendered, and so does no work, until opened. */
export function Fold({ title, open: initially = false, children }: FoldProps): VNode {
  const [open, setOpen] = useState(initially);
  return (
    <details class="fold" open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{title}</summary>
      {open && <div class="fold-content">{children}</div>}
    </details>
  );
}
