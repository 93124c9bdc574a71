// The strip under every view, for the teacher and for a student.
import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { words as t } from "./words";

interface BarProps {
  problem?: string;
  children?: ComponentChildren;
}

export function Bar({ problem, children }: BarProps): VNode {
  const box = useRef<HTMLElement>(null);
  // The frame makes way for it, so that it covers nothing.
  useLayoutEffect(() => {
    const bar = box.current as HTMLElement;
    const reserve = (): void =>
      document.documentElement.style.setProperty("--reserved", `${bar.offsetHeight}px`);
    const observer = new ResizeObserver(() => requestAnimationFrame(reserve));
    observer.observe(bar);
    reserve();
    return () => observer.disconnect();
  }, []);
  return (
    <section ref={box} class="room-bar screen-only" aria-label={t.room}>
      {problem && (
        <p class="room-problem" role="alert">
          {problem}
        </p>
      )}
      {children}
    </section>
  );
}
