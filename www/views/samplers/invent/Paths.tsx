// The choices that lead to a partition.
import type { VNode } from "preact";
import { PartitionLink } from "../../../draw/Diagram";
import { inventWords as t } from "../words";
import { boundText, exactText } from "./column";
import type { Choice, ChoicePath, Level, LevelRow } from "./fence";

const callText = (choice?: Choice): string => `${choice?.die}(${choice?.arguments.join(", ")})`;

/** The dice's answers, and the product of their chances. A call that repeats is written once. */
function Path({ path: { choices, omitted, chance: product } }: { path: ChoicePath }): VNode {
  const rest = omitted > 0 ? ["…"] : [];
  const factors = [...choices.map((choice) => exactText(choice.chance)), ...rest];
  return (
    <p class="invent-path">
      <span class="invent-choices">
        {choices.length === 0 && t.noChoice}
        {choices.map((choice, place) => (
          <span key={place}>
            {callText(choice) !== callText(choices[place - 1]) &&
              `${callText(choice)}\u00a0→\u00a0`}
            <b>{choice.answer}</b>
            {place + 1 < choices.length ? "," : ` ${rest}`}
          </span>
        ))}
      </span>
      <span>
        {factors.length > 1 &&
          `${factors.join(" × ")} ${exactText(product).startsWith("≈") ? "" : "= "}`}
        <b>{exactText(product)}</b>
      </span>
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
          : `${boundText(row.chance.value, "lower")}–${boundText(row.upper, "upper")}`}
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
