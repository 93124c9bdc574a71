import assert from "node:assert/strict";
import { test } from "node:test";
import { engine, reference } from "./support.js";

const read = (text, options, encoding) => engine.readCounts(Buffer.from(text, encoding), options);

test("statistics agree with the reference", () => {
  for (const { partition, evenness, skewness } of reference.shapeStatistics) {
    const found = engine.statistics(partition);
    assert.ok(Math.abs(found.evenness - evenness) < 1e-12);
    assert.ok(Math.abs(found.skewness - skewness) < 1e-12);
  }
  assert.deepEqual(engine.statistics([3, 3]), { evenness: 1, skewness: null, median: 3 });
  assert.throws(() => engine.statistics([]), /at least 1/);
});

test("a German spreadsheet is read in each encoding, without its total", () => {
  const file = "Bäume;\r\n;\r\nArt;Häufigkeit\r\nEiche;34\r\nBuche;1.200\r\nSumme;1.234\r\n";
  for (const [mark, encoding] of [
    ["", "utf8"],
    ["\ufeff", "utf8"],
    ["\ufeff", "utf16le"],
    ["", "latin1"],
  ]) {
    const { counts, notes } = read(mark + file, { column: "Häufigkeit" }, encoding);
    assert.deepEqual(counts, [34, 1200]);
    assert.deepEqual(notes.at(-1), { kind: "totalLeftOut", row: 6, value: 1234, sum: 1234 });
  }
});

test("it asks for the column when there are several", () => {
  const file = "species,spring,autumn\noak,5,9\nash,3,4\n";
  assert.throws(() => read(file), /spring, autumn/);
  assert.deepEqual(read(file, { column: "autumn" }).counts, [9, 4]);
});

test("refusals name their cause", () => {
  assert.throws(() => read("n\n3\n2.5"), /Row 3: 2.5/);
  assert.throws(() => read("PK\x03\x04"), /paste the column, or save as CSV/);
  assert.throws(() => engine.readCounts(new Uint8Array(6e6)), /limit on the bytes/);
  assert.throws(() => engine.readCounts("3 2 1"), /Uint8Array/);
});
