import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { engine } from "./support.js";

const file = (name) => readFileSync(new URL(`../reference/tables/${name}`, import.meta.url));

/** The counts, or else the problem. */
function outcome(contents, options) {
  try {
    return engine.readCounts(Buffer.from(contents), options).counts;
  } catch (error) {
    return error.problem ?? assert.fail(error);
  }
}

function gives(contents, options, expected) {
  const found = outcome(contents, options);
  const shown = typeof expected === "string" ? (found.limit?.id ?? found.code ?? found) : found;
  assert.deepEqual(shown, expected, `${String(contents).slice(0, 200)}\n${JSON.stringify(found)}`);
}

/** The rows that the notes on doubts name. */
function notedRows(contents, options) {
  const { notes } = engine.readCounts(Buffer.from(contents), options);
  return notes.filter(({ kind }) => /^possible|^totalLeftOut/.test(kind)).map(({ row }) => row);
}

const asks = (doubt, places, across = false) => ({ code: "doubtfulCounts", doubt, places, across });

test("the reference tables are read, or asked about and then read", () => {
  const answers = {
    "seats-of-all.tsv": [asks("annotated", [2, 3, 4]), { putBack: [2, 3, 4] }],
    "election-footer.tsv": [asks("summary", [6, 7, 9]), { leaveOut: [6, 7, 9] }],
    "total-then-richness.csv": [asks("summary", [6]), { leaveOut: [6] }],
    "one-site-row.csv": [asks("numbering", [1], true), { leaveOut: [1] }],
    "record-ids.csv": ["numberingColumn", { tally: "species" }],
    "sites-long.csv": [undefined, { sumBy: "species" }],
  };
  for (const { file: name, column, counts, mayAsk } of JSON.parse(file("expected.json")).cases) {
    const [question, answer] = answers[name] ?? [];
    assert.ok(!question || mayAsk || !counts, name);
    if (question) gives(file(name), { column }, question);
    gives(file(name), { column, ...answer }, counts ?? [19, 5, 1]);
  }
});

test("tables of the same kinds are read in other languages, orders and sizes", () => {
  for (const [text, counts, options] of [
    [";101;102\nChêne;12;3\nHêtre;5;9", [3, 9], { column: "102" }],
    ["Species,1,2,3\nOak,12,3,4\nAsh,5,0,9", [4, 9], { column: "D" }],
    ['"nord" "süd"\n"Eiche" 12 3\n"Buche" 5 40', [3, 40], { column: "süd" }],
    ['"Art" "n"\n"1" "Eiche" 12\n"2" "Buche" 5\n"3" "Ulme" 9', [12, 5, 9]],
    ["Rang;Stadt;Einwohner\n1;A;880.400[a][12]\n2;B;389.100*\n3;C;950 †", [880400, 389100, 950]],
    ["+-----+----+\n| oak | 12 |\n+-----+----+\n| ash |  5 |\n+-----+----+", [12, 5]],
    ["art | n\n:-- | :-:\nek | 12\nbok | 5", [12, 5]],
    [",Oak,Ash\n17,12,5", [12, 5]],
    ['"","art"\n"1","ek"\n"2","al"\n"3","ek"', [2, 1], { tally: "art" }],
    ["Trees in the park\n21 20 18 9 5", [21, 20, 18, 9, 5]],
    ["a,40\nb,25\nN,65\nc,30\nd,12\nS,42\nLand,107\nTotal,321", [40, 25, 30, 12]],
    ["40\n25\n65\n30\n12\n42\n107", [40, 25, 30, 12]],
    [Array(400).fill(7).join(), Array(400).fill(7)],
    ["4\n13\n\n5\n6\n28", [4, 13, 5, 6]],
    ["> x\n[1] 7 3 2", [7, 3, 2]],
    ["France,107\nNord,65\na,40\nb,25\nSud,42\nc,30\nd,12", [40, 25, 30, 12]],
    [
      "a,9\nb,4\nc,1\nСевер,14\nd,3\ne,3\nЮг,6\nf,8\ng,2\nЗапад,10\nИтого,30",
      [9, 4, 1, 3, 3, 8, 2],
    ],
    ["a,40\nb,25\nNorth,65\nc,30\nd,12\nSouth,42\nTotal,107", [40, 25, 30, 12]],
    ["a,1\nb,1\nc,2\nSubtotal,4\nd,7\nSubtotal,7\ne,3\nTotal,14", [1, 1, 2, 7, 3]],
    ["Insgesamt;18\nEiche;12\nBuche;5\nEsche;1", [12, 5, 1]],
    ["Total,11\nTotal north,3\na,1\nb,2\nTotal south,8\nc,5\nd,3", [1, 2, 5, 3]],
    ["der 80\nalle 31\nzusammen 12\nhaus 11\nsumme 3\nzaun 2", [80, 31, 12, 11, 3, 2]],
  ]) {
    gives(text, options, counts);
  }
});

test("counts that may be right as they stand are given, and the doubt is a note", () => {
  const fibonacci = [1597, 2584, 4181, 6765, 10946, 17711];
  for (const [text, counts, note, options] of [
    [file("sites-long.csv"), [12, 5, 7, 1], "repeatedLabel"],
    [file("compat-two-factors.csv"), [50, 24, 10, 53, 20, 7], "repeatedLabel"],
    [
      "ruta,art,n\n7,Ek,12\n7,Al,5\n9,Ek,7\n9,En,1",
      [12, 5, 7, 1],
      "repeatedLabel",
      { column: "n" },
    ],
    ["oak,12\nash,5\nelm,1\nfir,18\nyew,3", [12, 5, 1, 18, 3], "possibleTotal"],
    ["red;521\nblue;310\ngreen;831", [521, 310, 831], "possibleTotal"],
    ["red;831\nblue;521\ngreen;310", [831, 521, 310], "possibleTotal"],
    ["a,1\nb,2\nc,3\nd,5\ne,5\nf,10", [1, 2, 3, 5, 5, 10], "possibleTotal"],
    [fibonacci.join("\n"), fibonacci, "possibleTotal"],
    ["a,9\nb,4\nSubtotal,13\nc,3\nd,5", [9, 4, 3, 5], "possibleTotal"],
    ["a,6\nb,28\nSubtotal,34\nc,34", [6, 28, 34], "possibleTotal"],
    ["a,1\nb,2\n,3\nd,4\ne,5", [1, 2, 3, 4, 5], "possibleTotal"],
    ["a,9\nb,4\nSubtotal,14\nc,3\nd,5", [9, 4, 3, 5], "totalLeftOut"],
    ["Total,20\na,9\nb,4\nc,8", [9, 4, 8], "totalLeftOut"],
    ["oak,1,2,3\nash,12,3,4\nelm,5,0,9", [3, 4, 9], "possibleHeading", { column: "D" }],
    ["oak:,5\nash,3\nelm,4\n,12", [5, 3, 4], "possibleHeading"],
    ["1 oak\n2 ash\n3 elm", [1, 2, 3], "possibleNumbering"],
    ["#,tree\n12,oak\n5,ash", [12, 5], "possibleNumbering"],
    ["fig,date,plum\n12,5,3", [12, 5, 3], "possibleNumbering"],
    ["oak 9 x\nash 4 y\n1850 2", [9, 4, 2], "unevenRow"],
    ["oak 9\nash 7\nelm 4\nPage 1 2", [9, 7, 4], "rowsSkipped"],
  ]) {
    const found = engine.readCounts(Buffer.from(text), options);
    assert.deepEqual(found.counts, counts, String(text));
    assert.ok(
      found.notes.some(({ kind }) => kind === note),
      `${text}\n${JSON.stringify(found.notes)}`,
    );
  }
});

test("either option settles a doubt", () => {
  for (const [text, places, without, options] of [
    ["Chêne,12\nHêtre,5\nFrêne,1\nIndividus,18\nEspèces,3", [4, 5], [12, 5, 1]],
    ["Rojo;5213\nAzul;3100\nVotos;8313", [3], [5213, 3100]],
    ["Suomi;8313\nA;5213\nB;3100", [1], [5213, 3100]],
    ["a,40\nb,25\nNorte,65\nc,30\nd,12\nSur,42", [3, 6], [40, 25, 30, 12]],
    ["x,17\na,40113\nb,25007\nNorte,65120\nc,30", [4], [17, 40113, 25007, 30]],
    ["a,9\nb,4\nSubtotal,14\nc,3\nd,5", [3], [9, 4, 3, 5]],
    ["A;50\nB;31\nGültige insgesamt;81\nWahlberechtigte;120", [4], [50, 31]],
    ["a,NA\nb,25\nN,65\n\nc,30\nd,12\nS,42\n\nLand,107", [3, 7, 9], [25, 30, 12]],
    ["Ruta;1;2;3\nEk;12;3;4\nAl;5;0;9", [1], [4, 9], { column: "D" }],
    ["Ash\nOak\nOak\nYew", [1], [2, 1], { tally: "A" }],
  ]) {
    const named = outcome(text, options).places ?? notedRows(text, options);
    assert.deepEqual(named, places, text);
    gives(text, { ...options, leaveOut: places }, without);
    const all = outcome(text, { ...options, putBack: places });
    assert.equal(all.length, without.length + places.length, text);
  }
});

test("where the file contradicts its counts, it asks", () => {
  gives("Plots: 12\n\noak 9\nash 4\nTotal trees 13", {}, asks("heading", [1]));
  gives("Ruta;1;2;3\nEk;12;3;4\nAl;5;0;9", { column: "3" }, asks("heading", [1]));
  gives('"","art"\n"1","ek"\n"2","al"\n"3","ek"', {}, "numberingColumn");
  for (const text of [
    "Rot;52/90\nBlau;38/90",
    "Red,52 of 90\nBlue,38 of 90",
    "A\t52 (58%)\nB\t38 (42%)",
  ]) {
    gives(text, {}, asks("annotated", [1, 2]));
    gives(text, { putBack: [1, 2] }, [52, 38]);
  }
  gives("Fläche;Jahr;Eiche;Buche\n17;2024;12;5", {}, asks("numbering", [1, 2], true));
  gives(",date\n1,0.5\n2,0.7\n3,0.9", {}, "numberingColumn");
  gives("oak 9\nplot 3 12\nash 7\nelm 4", {}, "raggedRow");
  gives("rang;ville;habitants\n1;A;9 (2020)\n2;B;7 (2020)\n3;C;4 (2019)", {}, "numberingColumn");
});

test("small counts that add up by chance are kept", () => {
  for (const counts of [
    [1, 1, 2],
    [5, 3, 2],
    [2, 3, 5, 1],
    [1, 1, 2, 1, 1, 2],
    [10, 5, 3, 2],
    [13, 8, 5, 4, 1],
  ]) {
    gives(counts.join("\n"), {}, counts);
    gives(counts.map((count, place) => `${"abcdef"[place]},${count}`).join("\n"), {}, counts);
  }
});

test("options choose a row, one site, sums or a tally, and overrule the proposal", () => {
  const long = "site,year,species,n\nA,1,Oak,12\nA,1,Ash,5\nA,2,Oak,3\nB,1,Oak,7\nB,1,Yew,1";
  const read = (options) => engine.readCounts(Buffer.from(long), options);
  assert.deepEqual(read({ only: [["site", "B"]] }).labels, ["Oak", "Yew"]);
  gives(
    long,
    {
      only: [
        ["site", "A"],
        ["year", "1"],
      ],
    },
    [12, 5],
  );
  gives(long, { only: [["site", "A"]], sumBy: "species" }, [15, 5]);
  gives(long, { sumBy: "site", leaveOut: [3] }, [15, 8]);
  gives(long, { eachRow: true }, [12, 5, 3, 7, 1]);
  gives(long, { tally: "species" }, [3, 1, 1]);
  gives("species;place\nOak;plot 1\nAsh;plot 2\nOak;plot 2", { tally: "place" }, [1, 2]);
  gives("3\n6\n3\n1\n3", { tally: "A" }, [3, 1, 1]);
  gives("place,Oak,Ash,Yew,Total\nN,12,5,1,18\nS,0,4,4,8", { row: 3 }, [0, 4, 4]);
  gives("a,12\nb,5\nTotal,17", { putBack: [3], leaveOut: [1] }, [5, 17]);
  gives("a,12\nb,2.5\nc,1", { leaveOut: [2] }, [12, 1]);
  gives("a,12\nb,2.5\nc,1", { putBack: [2] }, "fractionalCount");
  gives(long, { tally: "genus" }, "unknownLabels");
  for (const options of [
    { row: 2, column: "n" },
    { tally: "site", column: "n" },
    { row: 9 },
    { leaveOut: [9] },
    { only: [["site", "C"]] },
    { sheet: "1" },
  ]) {
    gives(long, options, "badArgument");
  }
});

for (const ending of ["xlsx", "ods"]) {
  test(`.${ending}: sheets, dates, fractions, merged cells and formulas`, () => {
    const book = file(`workbooks/sheets.${ending}`);
    const sheets = ["Notes", "Frühling", "Sites", "Uncomputed"];
    gives(book, {}, { code: "severalSheets", sheets });
    gives(book, { sheet: "Empty" }, "unknownSheet");
    gives(book, { sheet: "Notes" }, "noCounts");
    const { counts, labels } = engine.readCounts(book, { sheet: "frühling" });
    assert.deepEqual(counts, [1200, 12, 6]);
    assert.deepEqual(labels, ["Eiche rot", "<b>Öl</b>", 'Esche "alt"']);
    const fraction = { code: "fractionalCount", row: 3, text: "1.2340" };
    gives(book, { sheet: "2", column: "E" }, fraction);
    gives(book, { sheet: "2", column: "Datum" }, "unknownColumn");
    gives(book, { sheet: "Sites", only: [["site", "B"]] }, [7, 1]);
    gives(book, { sheet: "Sites", sumBy: "site" }, [17, 8]);
    gives(book, { sheet: "Uncomputed" }, { code: "uncomputedFormula", row: 2 });
    gives(book.subarray(0, book.length - 200), {}, "damagedWorkbook");
    gives(file(`workbooks/locked.${ending}`), {}, "lockedWorkbook");
  });
}

test("odd workbooks give their counts or name their fault", () => {
  for (const [name, expected] of Object.entries({
    "formulas.xlsx": [12, 5, 1],
    "far.xlsx": [12, 5, 1],
    "repeated.ods": [4, 4, 4],
    "empty.xlsx": "noCounts",
    "old.xls": "workbook",
    "swollen.xlsx": "WORKBOOK_BYTES",
    "endless.ods": "WORKBOOK_BYTES",
  })) {
    gives(file(`workbooks/${name}`), {}, expected);
  }
});

test("a zip that lies about its size is not unpacked past it", () => {
  const book = file("workbooks/swollen.xlsx");
  const size = Buffer.from(new Uint32Array([51_000_000]).buffer);
  while (book.includes(size)) book.writeUInt32LE(1000, book.indexOf(size));
  gives(book, {}, "damagedWorkbook");
});
