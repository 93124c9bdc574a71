import type { IconNode } from "lucide";
import type { VNode } from "preact";
import { Icon } from "./Icon";
import { useShortcut } from "./useShortcut";

export interface ButtonProps {
  label: string;
  onClick: () => void;
  icon?: IconNode;
  /** Shows the icon alone; the label becomes its tooltip and its spoken name. */
  iconOnly?: boolean;
  /** `primary` is the one thing to click first in a view. */
  kind?: "primary" | "plain" | "quiet";
  disabled?: boolean;
  pressed?: boolean;
  /** Whether what it opens is open. */
  expanded?: boolean;
  /** A key that clicks it, such as "F" or "Control+Z". */
  shortcut?: string;
}

export function Button(props: ButtonProps): VNode {
  const { label, icon, iconOnly, kind = "plain", disabled, pressed, shortcut } = props;
  // A truly disabled button would throw the keyboard's focus back to the top of the page.
  const click = (): void => {
    if (!disabled) props.onClick();
  };
  useShortcut(shortcut, click);
  const keys = shortcut ? ` (${shortcut.replace("Control", "Ctrl")})` : "";
  return (
    <button
      type="button"
      class={`button ${kind}${iconOnly ? " icon-only" : ""}`}
      onClick={click}
      aria-disabled={disabled || undefined}
      aria-pressed={pressed}
      aria-expanded={props.expanded}
      aria-label={iconOnly ? label : undefined}
      aria-keyshortcuts={shortcut}
      title={iconOnly || shortcut ? label + keys : undefined}
    >
      {icon && <Icon shape={icon} />}
      {!iconOnly && label}
    </button>
  );
}

export function IconButton(props: ButtonProps & { icon: IconNode }): VNode {
  return <Button iconOnly {...props} />;
}
