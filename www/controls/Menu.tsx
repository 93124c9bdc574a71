import type { IconNode } from "lucide";
import type { VNode } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { Icon } from "./Icon";

const EDGE_PIXELS = 8;

export interface MenuItem {
  label: string;
  action: () => void;
}

interface MenuProps {
  label: string;
  icon: IconNode;
  iconOnly?: boolean;
  items: MenuItem[];
}

/** A button that opens a short list of actions. */
export function Menu({ label, icon, iconOnly, items }: MenuProps): VNode {
  const [open, setOpen] = useState(false);
  const box = useRef<HTMLDivElement>(null);
  const opener = useRef<HTMLButtonElement>(null);

  useEffect(() => {
    if (!open) return;
    const listening = new AbortController();
    const closeOutside = ({ target }: Event): void => {
      if (!box.current?.contains(target as Node)) setOpen(false);
    };
    const closeOnEscape = ({ key }: KeyboardEvent): void => {
      if (key !== "Escape") return;
      setOpen(false);
      opener.current?.focus();
    };
    addEventListener("pointerdown", closeOutside, listening);
    addEventListener("focusin", closeOutside, listening);
    addEventListener("keydown", closeOnEscape, listening);
    return () => listening.abort();
  }, [open]);

  // The list opens towards the side where the window has room.
  useLayoutEffect(() => {
    const list = box.current?.querySelector<HTMLElement>(".menu-items");
    if (!list) return;
    const { left, bottom, height } = list.getBoundingClientRect();
    list.style.translate = `${Math.max(0, EDGE_PIXELS - left)}px`;
    list.classList.toggle("upwards", bottom > innerHeight && bottom > 2 * height + 100);
  }, [open]);

  return (
    <div class="menu" ref={box}>
      <button
        ref={opener}
        type="button"
        class={iconOnly ? "button quiet icon-only" : "button"}
        aria-expanded={open}
        aria-label={label}
        title={label}
        onClick={() => setOpen(!open)}
      >
        <Icon shape={icon} />
        {!iconOnly && label}
      </button>
      {open && (
        <div class="menu-items">
          {items.map((item) => (
            <button
              key={item.label}
              type="button"
              onClick={() => {
                setOpen(false);
                opener.current?.focus();
                item.action();
              }}
            >
              {item.label}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
