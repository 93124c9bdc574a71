import { type CellLook, type Mark, ORIENTATIONS, type PlacedCell } from "./geometry";

const FILLS: Record<Mark, string> = {
  plain: "blue!20",
  first: "orange!60",
  second: "teal!50",
  problem: "red!50",
};

/** A diagram as a `tikzpicture`, to `\input` in a document that loads tikz. */
export function tikzPicture(cells: PlacedCell[], look: CellLook = {}): string {
  const [a, b, c, d] = ORIENTATIONS[look.orientation ?? "english"];
  // TikZ's y axis points up, the screen's down.
  const axis = (x: number, y: number): string =>
    `{(${(x / 2).toFixed(3)}cm,${(-y / 2).toFixed(3)}cm)}`;
  const lines = cells.map(({ row, column, mark }) => {
    const shape =
      look.shape === "dots"
        ? `(${column + 0.5},${row + 0.5}) circle[radius=0.16cm]`
        : `(${column},${row}) -- ++(1,0) -- ++(0,1) -- ++(-1,0) -- cycle`;
    return `  \\draw[fill=${FILLS[mark]}] ${shape};`;
  });
  const begin = `\\begin{tikzpicture}[x=${axis(a, b)}, y=${axis(c, d)}]`;
  return [begin, ...lines, "\\end{tikzpicture}", ""].join("\n");
}
