// The remainders of p(n) in a grid, where a congruence shows as a row of zeros.
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { NumberField } from "../../controls";
import { Figure } from "../../draw/Figure";
import { engine } from "../../engine/local";
import { Frame, type FrameProps } from "../../frame/Frame";
import { numberParam, optionalParam } from "../../link/params";
import { useLink } from "../../link/useLink";
import { revealed, useAnnouncement, useClicker } from "../../state";
import type { Entry } from "./marks";
import { RankClasses } from "./RankClasses";
import { Table } from "./Table";
import { words } from "./words";

const LARGEST = 50;
const COLUMNS = 20;

const modulusParam = numberParam(5, { min: 2, max: LARGEST });
export const params = {
  m: modulusParam,
  period: optionalParam(modulusParam),
  n: numberParam(9, { max: LARGEST * COLUMNS - 1 }),
};

/** The n that have a cell in the grid that the tab opens with. */
export const IN_FIRST_GRID = numberParam(0, { max: modulusParam.initial * COLUMNS - 1 });

export function Remainders(frame: FrameProps<string>): VNode {
  const t = words.remainders;
  const [{ m, period: linkedPeriod, n }, update] = useLink(params);
  const period = linkedPeriod ?? m;
  const grid = useMemo(() => engine.residueGrid(m, period, COLUMNS), [m, period]);
  const names = Array.from({ length: period }, (_, row) => `${period}k${row ? `+${row}` : ""}`);
  const found = grid.zeroColumns.map((row) => `p(${names[row]})`);
  const caption = revealed(found.length > 0 ? t.found(found, m) : t.nothing) ?? t.ask;
  // The engine's rows are drawn as columns, which suits a wide screen.
  const entry = (row: number, k: number): Entry | undefined => {
    const residue = grid.rows[k]?.[row];
    if (residue !== undefined) return { text: String(residue), look: residue ? "boxed" : "chosen" };
  };
  const choose = (row: number, k: number): void =>
    update({ n: Math.max(0, Math.min(k * period + row, period * COLUMNS - 1)) });
  const setModulus = (next: number): void => update({ m: Math.max(2, Math.min(LARGEST, next)) });
  useAnnouncement(caption);
  useClicker({ next: () => setModulus(m + 1), back: () => setModulus(m - 1) });

  return (
    <Frame
      {...frame}
      picture={
        <Figure
          steady
          name={`remainders-${m}`}
          title={t.title(m)}
          caption={caption}
          csv={() => [["n", `p(n) mod ${m}`], ...grid.rows.flat().entries()]}
        >
          <Table
            label={`${t.title(m)}. ${caption} ${t.keys}`}
            columns={grid.rows.map((_, k) => String(k))}
            heads={[["k =", ...names]]}
            stressed={revealed((row: number) => grid.zeroColumns.includes(row))}
            least={[m > 10 ? 1.25 : 0.95, 1.1]}
            entry={entry}
            chosen={[n % period, Math.floor(n / period)]}
            onChoose={choose}
          />
        </Figure>
      }
      controls={
        <NumberField steppers label={t.modulus} param={params.m} value={m} onChange={setModulus} />
      }
      detail={<RankClasses n={n} modulus={m} />}
      more={
        <NumberField
          steppers
          label={t.period}
          param={modulusParam}
          value={period}
          onChange={(next) => update({ period: next === m ? null : next })}
        />
      }
    />
  );
}
