// A round as a file: a row for each device that counts.
import type { Round } from "../../../bin/room/protocol";
import { type CsvValue, downloadCsv } from "../../export/download";
import { partitionText } from "../../words/format";
import { boardOf, type DrawsRound, deviceTag, inTableOrder, stepNamed } from "../rounds";
import { words as t } from "../words";
import { readAnswer } from "./answers";
import { counted, totals } from "./state";

function drawRows({ n }: DrawsRound): CsvValue[][] {
  const outcomes = boardOf(n).cells.map((parts) => partitionText(parts));
  const rows = counted.value.flatMap(([device, { counts, law, seed = null }]) => {
    const name = t.device(deviceTag(device));
    const lawRows = law ? [[`${name}: ${t.csv.law}`, null, ...inTableOrder(n, law)]] : [];
    return [[name, seed, ...inTableOrder(n, counts)], ...lawRows];
  });
  const sums = totals.value ? [[t.csv.all, null, ...totals.value]] : [];
  return [[t.csv.device, t.csv.seed, ...outcomes], ...rows, ...sums];
}

function answerRows(step: string): CsvValue[][] {
  const place = stepNamed(step);
  const rows = counted.value.map(([device, { prediction = "", first = [], answer }]) => [
    t.device(deviceTag(device)),
    prediction,
    first.join("; "),
    answer?.join("; ") ?? "",
    place && answer ? (readAnswer(place, answer).isRight ? t.yes : t.no) : "",
  ]);
  return [[t.csv.device, t.prediction, t.firstTry, t.byNow, t.right], ...rows];
}

export function downloadRound(round: Round): void {
  if (round.kind === "ask") downloadCsv(`class-${round.step}`, answerRows(round.step));
  else downloadCsv(`class-${round.sampler ?? round.kind}-${round.n}`, drawRows(round));
}
