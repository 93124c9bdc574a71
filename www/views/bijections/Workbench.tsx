// One input: the controls that choose it, its animation, and the prediction of its image.
import { Dices } from "lucide";
import type { VNode } from "preact";
import { Button } from "../../controls/Button";
import { Choice } from "../../controls/Choice";
import { JobStatus } from "../../controls/JobStatus";
import { NumberField } from "../../controls/NumberField";
import { Toggle } from "../../controls/Toggle";
import { cellCount } from "../../draw/geometry";
import { attempt } from "../../engine/local";
import { changeQuery } from "../../link/address";
import { Transport } from "../../player/Transport";
import { commonWords } from "../../words/common";
import { MemberField } from "./MemberField";
import { randomInput } from "./members";
import { Prediction } from "./Prediction";
import { Stage } from "./Stage";
import { type Choices, numberParams } from "./useChoices";
import type { Run } from "./useRun";
import { words } from "./words";

export function Workbench({ choices, run }: { choices: Choices; run: Run }): VNode {
  const t = words();
  const { entry, input, inverse, kinds, predict, setInput } = choices;

  const merges = entry.overview[1].d !== undefined;
  // A k that the families do not depend on counts the rows of a block, which formulas call j.
  const labels = {
    cell: t.cell,
    d: merges ? t.groupSize : "d",
    k: entry.overview[1].k ? "k" : "j",
  };

  const setParts = (parts: number[], continuing?: boolean): void => {
    const options = { ...input.options };
    // The chosen cell stays inside a diagram that shrinks.
    if (options.cell && !inverse)
      options.cell = Math.max(1, Math.min(options.cell, cellCount(parts)));
    setInput({ parts, options }, continuing);
  };
  /** The image becomes the input. Without one, the input stays: it may belong on the other side. */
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

  return (
    <>
      <div class="row bijection-input">
        <MemberField kind={kinds[0]} value={input.parts} onChange={setParts} />
        {choices.optionNames.map((name) => (
          <NumberField
            key={name}
            steppers={choices.optionNames.length === 1}
            width={1}
            label={labels[name]}
            param={name === "d" && merges ? numberParams.base : numberParams[name]}
            value={input.options[name] ?? 1}
            onChange={(value) => changeQuery({ [name]: String(value), guess: undefined })}
          />
        ))}
        <Button
          iconOnly
          icon={Dices}
          label={commonWords().random}
          shortcut="R"
          onClick={pickRandom}
        />
        <Choice
          hideLabel
          label={t.direction}
          options={t.directions}
          value={inverse ? "backward" : "forward"}
          onChange={turnRound}
        />
      </div>
      <div class={`bijection-stages${predict ? " predicting" : ""}`}>
        <Stage choices={choices} run={run} onChange={setParts} />
        {predict && <Prediction choices={choices} run={run} />}
      </div>
      <div class="row">
        <Transport primary player={run.player} />
        <Toggle
          label={t.predict}
          checked={predict}
          onChange={(on) => choices.update({ predict: on })}
        />
      </div>
      <JobStatus job={run.job} />
    </>
  );
}
