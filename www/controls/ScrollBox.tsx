import type { ComponentChildren, VNode } from "preact";

interface ScrollBoxProps {
  label: string;
  /** A CSS length past which it scrolls vertically too. */
  maxHeight?: string;
  children: ComponentChildren;
}

/** A box that scrolls by itself, so that a wide table never widens the page. */
export function ScrollBox({ label, maxHeight, children }: ScrollBoxProps): VNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard can scroll only what has focus
    <section class="scroll-box" aria-label={label} tabIndex={0} style={{ maxHeight }}>
      {children}
    </section>
  );
}
