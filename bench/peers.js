// Times other systems, in processor time. Each run is a new process, so that no answer comes from a cache.
import { output } from "../scripts/lib/shell.js";

const PYTHON = process.env.PYTHON ?? "python3";

/** @param {string} imports @param {string} work */
function python(imports, work) {
  const timed = `from time import process_time as now\nstart = now()\n${work}\nprint(1000 * (now() - start))`;
  return output(PYTHON, ["-c", `${imports}\n${timed}`]);
}

const SAGE = `try: import passagemath_combinat, passagemath_modules, passagemath_flint
except ImportError: import sage.all
from sage.combinat.partition import Partitions`;

/** @type {Record<import("./jobs.js").Rival["peer"], (n: number, draws: number) => string | undefined>} */
const PEERS = {
  Sage: (n, draws) =>
    python(SAGE, `P = Partitions(${n})\nfor _ in range(${draws}): P.random_element()`),
  SymPy: (n) =>
    python(
      // Left to itself, SymPy would hand its integers to FLINT.
      'import os\nos.environ["SYMPY_GROUND_TYPES"] = "python"\nfrom sympy import partition',
      `partition(${n})`,
    ),
  FLINT: (n) => python("from flint import fmpz", `fmpz(${n}).partitions_p()`),
  PARI: (n) =>
    output("gp", ["-q", "-f", "-s", "512M"], {
      input: `t=getabstime();numbpart(${n});print(getabstime()-t)\n`,
    }),
};

/**
 * Milliseconds for one count or one draw; undefined if the peer is not installed.
 * @param {import("./jobs.js").Rival} rival @param {number} n
 */
export function timePeer({ peer, draws = 1 }, n) {
  const printed = PEERS[peer](n, draws);
  return printed === undefined ? undefined : Number(printed) / draws;
}
