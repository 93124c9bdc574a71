import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

const EDGE_PIXELS = 8;

interface PopupProps {
  label: string;
  /** It opens beside this, on the side where the window has space; otherwise in the middle. */
  anchor?: Element;
  class?: string;
  onClose: () => void;
  children: ComponentChildren;
}

/** Lies above everything, even a box that scrolls. Esc or a tap beside it closes it. */
export function Popup({ label, anchor, onClose, children, ...props }: PopupProps): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const box = dialog.current as HTMLDialogElement;
    box.showModal();
    if (!anchor) return;
    const { left, top, bottom } = anchor.getBoundingClientRect();
    const { offsetWidth: width, offsetHeight: height } = box;
    const x = Math.min(left, document.documentElement.clientWidth - width - EDGE_PIXELS);
    const y = bottom + height + EDGE_PIXELS < innerHeight ? bottom + 2 : top - height - 2;
    box.style.margin = `${Math.max(EDGE_PIXELS, y)}px 0 0 ${Math.max(0, x)}px`;
  }, []);
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: Esc is the key, and the browser handles it
    <dialog
      ref={dialog}
      class={anchor ? "popup" : "popup centred"}
      aria-label={label}
      onClose={onClose}
      onClick={(event) => {
        if (event.target !== event.currentTarget) return;
        // Inside a field's label, the tap would go on to focus the field.
        event.preventDefault();
        event.currentTarget.close();
      }}
    >
      <div class={props.class}>{children}</div>
    </dialog>
  );
}
