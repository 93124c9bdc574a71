import { ChevronLeft, ChevronRight } from "lucide";
import type { VNode } from "preact";
import { commonWords } from "../words/common";
import { Button } from "./Button";

/** The items on a page, counted from 1. A page past the end is the last one. */
export function pageOf<T>(items: T[], page: number, size: number): T[] {
  const start = (Math.min(page, Math.ceil(items.length / size)) - 1) * size;
  return items.slice(start, start + size);
}

interface PagerProps {
  /** How many items there are, and how many of them fill a page. */
  count: number;
  size: number;
  page: number;
  onChange: (page: number) => void;
}

/** Turns the pages of a list that is held in full. It goes round from the last to the first. */
export function Pager({ count, size, page: wanted, onChange }: PagerProps): VNode | null {
  const t = commonWords().pager;
  const pages = Math.ceil(count / size);
  const page = Math.min(wanted, pages);
  if (pages <= 1) return null;
  return (
    <div class="row">
      <Button
        iconOnly
        icon={ChevronLeft}
        label={t.before}
        onClick={() => onChange(page - 1 || pages)}
      />
      <span aria-live="polite">{t.at(page, pages)}</span>
      <Button
        iconOnly
        icon={ChevronRight}
        label={t.after}
        onClick={() => onChange((page % pages) + 1)}
      />
    </div>
  );
}
