// One input: the controls that choose it, and its animation.

import { ArrowLeftRight, Dices } from "lucide";
import type { VNode } from "preact";
import { Button, IconButton } from "../../controls";
import { cellCount } from "../../draw/geometry";
import { attempt } from "../../engine/local";
import { Frame } from "../../frame/Frame";
import { linkTo } from "../../link/address";
import { Transport } from "../../player/Transport";
import { layout } from "../../state";
import { commonWords } from "../../words/common";
import { MapChoice, OptionField, type TabProps } from "./MapChoice";
import { MemberField } from "./MemberField";
import { randomInput } from "./members";
import { Stage } from "./Stage";
import type { Run } from "./useRun";
import { words as t } from "./words";

export function Workbench({ choices, run, ...frame }: TabProps & { run: Run }): VNode {
  const { entry, input, inverse, kinds, setInput } = choices;

  const setParts = (parts: number[], continuing?: boolean): void => {
    const options = { ...input.options };
    // The chosen cell stays inside a diagram that shrinks.
    if (options.cell && !inverse)
      options.cell = Math.max(1, Math.min(options.cell, cellCount(parts)));
    setInput({ parts, options }, continuing);
  };
  /**
   * Reverses the map, with the image as the new input. If the input was refused, it is kept where
   * possible, since the reversed map may accept it.
   */
  const turnRound = (): void => {
    if (run.moved) setInput({ parts: run.moved.image, options: run.moved.undo });
    else if (kinds[0] === kinds[1]) choices.update({ inverse: !inverse });
    else setInput(entry.examples[inverse ? 0 : 1]);
  };
  const pickRandom = (): void => {
    const { value } = attempt(() =>
      randomInput(entry.id, input.options, Math.floor(Math.random() * 2 ** 32)),
    );
    if (value) setInput(value);
  };

  const options = choices.optionNames.map((name) => (
    <OptionField key={name} choices={choices} name={name} />
  ));
  // The size of the groups that merge is rarely changed; other options are part of the input.
  const areRare = options.length === 0 || entry.overview[1].d !== undefined;

  return (
    <Frame
      {...frame}
      job={run.job}
      picture={
        <>
          <MapChoice choices={choices} />
          <Stage choices={choices} run={run} onChange={setParts} />
        </>
      }
      controls={
        <>
          <MemberField kind={kinds[0]} value={input.parts} onChange={setParts} />
          <IconButton icon={Dices} label={commonWords.random} shortcut="R" onClick={pickRandom} />
          <Button
            iconOnly={layout.value !== "laptop"}
            icon={ArrowLeftRight}
            label={t.backwards}
            pressed={inverse}
            onClick={turnRound}
          />
        </>
      }
      player={<Transport primary player={run.player} />}
      side={!areRare && options}
      more={
        <>
          {areRare && options}
          <p class="small muted">
            {t.oneMore} <a href={linkTo("franklin")}>{t.franklin}</a>
          </p>
        </>
      }
    />
  );
}
