import type { RenderableProps, VNode } from "preact";

type ScrollBoxProps = RenderableProps<{ label: string; class?: string }>;

/** A box that scrolls by itself, so that a wide table never widens the page. */
export function ScrollBox({ label, children, ...props }: ScrollBoxProps): VNode {
  return (
    <section
      class={`scroll-box ${props.class ?? ""}`}
      aria-label={label}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard can scroll only what has focus
      tabIndex={0}
    >
      {children}
    </section>
  );
}
