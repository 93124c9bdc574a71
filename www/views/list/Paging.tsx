// Moving through a list by index, however long it is.
import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight } from "lucide";
import type { VNode } from "preact";
import { Button } from "../../controls/Button";
import { ParsedField } from "../../controls/ParsedField";
import { Slider } from "../../controls/Slider";
import { engine } from "../../engine/local";
import { useClicker } from "../../state/presentation";
import { shortened, whole } from "../../words/format";
import type { Shown } from "./Gallery";
import { words } from "./words";

const SLIDER_STEPS = 1000n;

interface PagingProps {
  shown: Shown;
  size: number;
  onMove: (place: bigint | null, continuing?: boolean) => void;
}

export function Paging({ shown: { count, start, order }, size, onMove }: PagingProps): VNode {
  const t = words();
  const [last, page] = [count - 1n, BigInt(size)];
  // Between an index and how far into the shown order it lies; the same both ways.
  const turned = (place: bigint): bigint => (order === "falling" ? last - place : place);
  const position = turned(start);
  const [atStart, atEnd] = [position === 0n, position + page > last];
  const go = (to: bigint, continuing?: boolean): void =>
    onMove(to <= 0n ? null : turned(to), continuing);
  const back = (): void => go(position - page);
  const next = (): void => go(atEnd ? position : position + page);
  useClicker({ next, back });
  const read = (text: string): bigint => {
    const place = engine.parseBigNumber(text);
    if (place > last) throw new Error(t.pastEnd(shortened(whole(last))));
    return place;
  };
  const steps = last < SLIDER_STEPS ? last : SLIDER_STEPS;
  return (
    <nav class="list-bar list-paging" aria-label={t.pages}>
      <div class="list-turn">
        <Button
          iconOnly
          icon={ChevronFirst}
          label={t.first}
          disabled={atStart}
          onClick={() => go(0n)}
        />
        <Button iconOnly icon={ChevronLeft} label={t.previous} disabled={atStart} onClick={back} />
        <Button iconOnly icon={ChevronRight} label={t.next} disabled={atEnd} onClick={next} />
        <Button
          iconOnly
          icon={ChevronLast}
          label={t.last}
          disabled={atEnd}
          onClick={() => go(last - (last % page))}
        />
      </div>
      <Slider
        label={t.position}
        text={null}
        min={0}
        max={Number(steps)}
        value={Number((position * steps + last / 2n) / last)}
        onChange={(step, continuing) => go((BigInt(step) * last) / steps, continuing)}
      />
      <ParsedField
        label={t.jumps[order]}
        value={start}
        onChange={onMove}
        read={read}
        write={whole}
        width={Math.min(26, Math.max(5, whole(last).length))}
      />
    </nav>
  );
}
