// The choices that lead to a partition.
import { Fragment, type VNode } from "preact";
import { PartitionLink } from "../../../draw/Diagram";
import { chance } from "../../../words/format";
import { inventWords as t } from "../words";
import { exactText } from "./column";
import type { ChoicePath, Level, LevelRow } from "./fence";

/** Each die's call and answer, with its chance beneath. */
export function Path({ path }: { path: ChoicePath }): VNode {
  return (
    <p class="invent-path">
      {path.choices.length === 0 && t.noChoice}
      {path.choices.map((choice, place) => (
        <Fragment key={place}>
          <span>
            <code>
              {choice.die}({choice.arguments.join(", ")})&nbsp;→&nbsp;<b>{choice.answer}</b>
            </code>
            <span>
              {place > 0 && "× "}
              {exactText(choice.chance)}
            </span>
          </span>
        </Fragment>
      ))}
      {path.omitted > 0 && "…"}
      <b>=&nbsp;{exactText(path.chance)}</b>
    </p>
  );
}

export function Paths({ level, row }: { level: Level; row: LevelRow }): VNode {
  const { complete, restartChance } = level;
  const { numerator, denominator, value } = restartChance;
  const kept = { numerator: denominator - numerator, denominator, value: 1 - value };
  return (
    <>
      <p>
        <b>
          <PartitionLink parts={row.outcome} />
        </b>
        {": "}
        {complete
          ? exactText(row.chance)
          : `${chance(row.chance.value, 4)}–${chance(row.upper, 4)}`}
        , {t.paths(row.paths, complete)}
      </p>
      {row.likeliest.map((path, place) => (
        <Path key={place} path={path} />
      ))}
      {row.paths > row.likeliest.length && <p>{t.morePaths(row.paths - row.likeliest.length)}</p>}
      {complete && value > 0 && row.paths > 0 && <p>{t.scaled(exactText(kept))}</p>}
    </>
  );
}
