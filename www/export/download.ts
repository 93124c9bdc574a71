// Handing files to the user.
import { dsvFormat } from "d3-dsv";
import { decimal } from "../words/format";
import { warnIfSandboxed } from "./framed";

export function download(name: string, content: BlobPart, type: string): void {
  const anchor = document.createElement("a");
  anchor.href = URL.createObjectURL(new Blob([content], { type }));
  anchor.download = name;
  anchor.click();
  warnIfSandboxed();
  setTimeout(() => URL.revokeObjectURL(anchor.href), 60_000);
}

/** A string is text. A number with more digits than a float holds is given as `{ digits: "-1.5" }`. */
export type CsvValue = string | number | bigint | { digits: string } | null;

/** Written so that a spreadsheet in the reader's language opens it: German ones want ; and 0,5. */
export function downloadCsv(name: string, rows: CsvValue[][]): void {
  const decimalComma = decimal(0.5, 1).includes(",");
  const cell = (value: CsvValue): string => {
    // A spreadsheet would run text that starts like a formula.
    if (typeof value === "string") return value.replace(/^(?=\s*[=+\-@]|[\t\r])/, "'");
    const digits = typeof value === "object" ? (value?.digits ?? "") : String(value);
    return decimalComma ? digits.replace(".", ",") : digits;
  };
  const text = dsvFormat(decimalComma ? ";" : ",").formatRows(rows.map((row) => row.map(cell)));
  download(`${name}.csv`, `\ufeff${text}\n`, "text/csv;charset=utf-8");
}
