import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight } from "lucide";
import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { commonWords } from "../words/common";
import { IconButton } from "./Button";
import { Popup } from "./Popup";
import { Slider } from "./Slider";

const SLIDER_STEPS = 1000n;
const MOST_COUNTED = 999n;

/** The items on a page, counted from 1. A page past the end is the last one. */
export function pageOf<T>(items: T[], page: number, size: number): T[] {
  const start = (Math.min(page, Math.ceil(items.length / size)) - 1) * size;
  return items.slice(start, start + size);
}

interface PlacePagerProps {
  count: bigint;
  size: number;
  /** How many items come before the page. */
  start: bigint;
  onMove: (start: bigint, continuing?: boolean) => void;
}

/**
 * Previous and next page, wrapping round at the ends. The button between them jumps to any page.
 */
export function PlacePager({ count, start, onMove, ...props }: PlacePagerProps): VNode | null {
  const t = commonWords.pager;
  const [jumping, setJumping] = useState(false);
  const box = useRef<HTMLDivElement>(null);
  const size = BigInt(props.size);
  if (count <= size && start <= 0n) return null;
  const last = (count - 1n) / size;
  const page = start / size;
  const steps = last < SLIDER_STEPS ? last : SLIDER_STEPS;
  const before = start === 0n ? last * size : start < size ? 0n : start - size;
  const after = start + size < count ? start + size : 0n;
  const place = t.at(page + 1n, last + 1n);
  return (
    <div class="field-box pager" ref={box}>
      <IconButton icon={ChevronLeft} label={t.before} onClick={() => onMove(before)} />
      <button type="button" class="button" title={t.jump} onClick={() => setJumping(true)}>
        <span aria-hidden="true">{last < MOST_COUNTED ? `${page + 1n}/${last + 1n}` : "…"}</span>
        <span class="unseen" aria-live="polite">
          {place}
        </span>
      </button>
      <IconButton icon={ChevronRight} label={t.after} onClick={() => onMove(after)} />
      {jumping && box.current && (
        <Popup class="row" label={t.jump} anchor={box.current} onClose={() => setJumping(false)}>
          <IconButton icon={ChevronFirst} label={t.first} onClick={() => onMove(0n)} />
          <Slider
            label={t.jump}
            min={0}
            max={Number(steps)}
            value={Number((page * steps + last / 2n) / (last || 1n))}
            onChange={(step, continuing) =>
              onMove(((BigInt(step) * last) / steps) * size, continuing)
            }
          />
          <IconButton icon={ChevronLast} label={t.last} onClick={() => onMove(last * size)} />
        </Popup>
      )}
    </div>
  );
}

interface PagerProps {
  /** How many items there are, and how many of them fill a page. */
  count: number;
  size: number;
  page: number;
  onChange: (page: number, continuing?: boolean) => void;
}

/** The same, for pages that are counted from 1. */
export function Pager({ count, size, page, onChange }: PagerProps): VNode {
  return (
    <PlacePager
      count={BigInt(count)}
      size={size}
      start={BigInt((Math.min(page, Math.ceil(count / size)) - 1) * size)}
      onMove={(start, continuing) => onChange(Number(start) / size + 1, continuing)}
    />
  );
}
