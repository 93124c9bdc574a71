import type { RenderableProps, VNode } from "preact";
import { useState } from "preact/hooks";

/** Content folded away under a title. It is not rendered, and so does no work, until opened. */
export function Fold({ title, children }: RenderableProps<{ title: string }>): VNode {
  const [open, setOpen] = useState(false);
  return (
    <details class="fold" open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{title}</summary>
      {open && <div class="fold-content">{children}</div>}
    </details>
  );
}
