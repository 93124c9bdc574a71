import "./style.css";
import { Dices, Eraser, FlipHorizontal2, Undo2 } from "lucide";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { Button, Choice, IconButton, PartitionField, Select, Toggles } from "../../controls";
import { engine } from "../../engine/local";
import type { Partition } from "../../engine/types";
import { Frame } from "../../frame/Frame";
import { address, linkTo } from "../../link/address";
import { choiceParam, listParam, partitionParam } from "../../link/params";
import type { QueryOf } from "../../link/routes";
import { useLink } from "../../link/useLink";
import { Speed } from "../../player/Transport";
import { useClicker } from "../../state";
import { commonWords } from "../../words/common";
import { About, MoreFacts } from "./About";
import { OVERLAYS } from "./Overlays";
import { Picture } from "./Picture";
import { useFlip } from "./useFlip";
import { useUndo } from "./useUndo";
import { words as t } from "./words";

const params = {
  p: partitionParam([7, 4, 3]),
  show: listParam(choiceParam(OVERLAYS), []),
  shape: choiceParam(["squares", "dots"]),
  orientation: choiceParam(["english", "french", "russian"]),
};

declare module "../../link/routes" {
  interface Routes {
    ferrers: QueryOf<typeof params>;
  }
}

/** Another partition of the same number, unless that has few or is too large to enjoy. */
function randomLike(parts: Partition, size: number): Partition {
  const n = size < 4 ? 12 : Math.min(size, 1000);
  const draws = engine.sample({ sampler: "nijenhuis-wilf", n }, { draws: 8 });
  return draws.find((draw) => String(draw) !== String(parts)) ?? parts;
}

export default function Ferrers(): VNode {
  const [{ p: parts, show, shape, orientation }, update, bind] = useLink(params);
  const { change, undo, canUndo } = useUndo(parts, (p, continuing) => update({ p }, continuing));
  const flip = useFlip(parts, change);
  const facts = useMemo(() => engine.describe(parts), [parts]);

  useClicker({ next: flip.start, back: flip.start, hasMore: !flip.happened });

  return (
    <Frame
      text={t.page}
      picture={
        <Picture
          parts={parts}
          facts={facts}
          flip={flip}
          look={{ shape, orientation }}
          overlays={show}
          onChange={change}
        />
      }
      controls={
        <>
          <Button
            kind="primary"
            icon={FlipHorizontal2}
            label={t.flip}
            shortcut="F"
            onClick={flip.start}
          />
          <PartitionField value={parts} onChange={change} />
          <IconButton
            icon={Undo2}
            label={commonWords.undo}
            shortcut="Control+Z"
            disabled={!canUndo}
            onClick={undo}
          />
        </>
      }
      side={
        <>
          <div class="row">
            <Button
              icon={Dices}
              label={commonWords.random}
              shortcut="R"
              onClick={() => change(randomLike(parts, facts.size))}
            />
            <Button
              icon={Eraser}
              label={t.clear}
              disabled={facts.size === 0}
              onClick={() => change([])}
            />
          </div>
          <Toggles label={t.show} options={t.overlays} {...bind("show")} />
          <About parts={parts} facts={facts} />
          {!address.value.query.from && (
            <a href={linkTo("lessons", { lesson: "diagrams" })}>{t.firstLesson}</a>
          )}
        </>
      }
      more={
        <>
          <Choice label={t.shape} options={t.shapes} {...bind("shape")} />
          <Select label={t.orientation} options={t.orientations} {...bind("orientation")} />
          <Speed />
          <MoreFacts parts={parts} facts={facts} />
        </>
      }
    />
  );
}
