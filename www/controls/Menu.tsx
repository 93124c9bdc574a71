import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { Button, type ButtonProps } from "./Button";
import { Popup } from "./Popup";

export interface MenuItem {
  label: string;
  /** Left out while it cannot be chosen. */
  action?: () => void;
}

interface MenuProps extends Pick<ButtonProps, "label" | "icon" | "iconOnly" | "kind"> {
  /** A function is called only once the menu is open. */
  items: MenuItem[] | (() => MenuItem[]);
}

type MenuItemsProps = { label: string; anchor: Element; items: MenuItem[]; onClose: () => void };

/** An open list of actions. */
export function MenuItems({ items, ...popup }: MenuItemsProps): VNode {
  return (
    <Popup class="menu-items" {...popup}>
      {items.map(({ label, action }) => (
        <button
          key={label}
          type="button"
          disabled={!action}
          onClick={({ currentTarget }) => {
            currentTarget.closest("dialog")?.close();
            action?.();
          }}
        >
          {label}
        </button>
      ))}
    </Popup>
  );
}

/** A button that opens a short list of actions. */
export function Menu({ items, ...button }: MenuProps): VNode {
  const [open, setOpen] = useState(false);
  const box = useRef<HTMLDivElement>(null);
  return (
    <div class="menu" ref={box}>
      <Button {...button} expanded={open} onClick={() => setOpen(true)} />
      {open && box.current && (
        <MenuItems
          label={button.label}
          anchor={box.current}
          items={Array.isArray(items) ? items : items()}
          onClose={() => setOpen(false)}
        />
      )}
    </div>
  );
}
