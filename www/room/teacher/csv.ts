// A round as a file: a row for each device that counts.
import { type CsvValue, downloadCsv } from "../../export/download";
import { partitionText } from "../../words/format";
import { type DrawsRound, deviceTag, inTableOrder, stepNamed, sumOf, tableOf } from "../rounds";
import { words as t } from "../words";
import { readAnswer } from "./answers";
import type { Collected } from "./state";

function drawRows(round: DrawsRound, counted: Collected["counted"]): CsvValue[][] {
  const { n } = round;
  const outcomes = tableOf(n).cells.map((parts) => partitionText(parts));
  const rows = counted.flatMap(([device, { counts, law, seed = null }]) => {
    const name = t.device(deviceTag(device));
    const lawRows = law ? [[`${name}: ${t.csv.law}`, null, ...inTableOrder(n, law)]] : [];
    return [[name, seed, ...inTableOrder(n, counts)], ...lawRows];
  });
  const totals = sumOf(round, counted);
  const last = totals ? [[t.csv.all, null, ...totals]] : [];
  return [[t.csv.device, t.csv.seed, ...outcomes], ...rows, ...last];
}

function answerRows(step: string, counted: Collected["counted"]): CsvValue[][] {
  const place = stepNamed(step);
  const rows = counted.map(([device, { prediction = "", first = [], answer }]) => [
    t.device(deviceTag(device)),
    prediction,
    first.join("; "),
    answer?.join("; ") ?? "",
    place && answer ? (readAnswer(place, answer).isRight ? t.yes : t.no) : "",
  ]);
  return [[t.csv.device, t.prediction, t.firstTry, t.byNow, t.right], ...rows];
}

export function downloadRound({ round, counted }: Collected): void {
  if (round.kind === "ask") downloadCsv(`class-${round.step}`, answerRows(round.step, counted));
  else downloadCsv(`class-${round.sampler ?? round.kind}-${round.n}`, drawRows(round, counted));
}
