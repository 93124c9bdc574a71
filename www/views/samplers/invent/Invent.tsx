// A student's own sampler: its code beside its exact law.
import "./style.css";
import { Play, Undo2 } from "lucide";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Button, IconButton, plainText, RichText, SeedField, WorkChoice } from "../../../controls";
import { Figure } from "../../../draw/Figure";
import { Frame } from "../../../frame/Frame";
import { editWork, undoOf } from "../../../link/ownWork";
import {
  resultsHidden,
  revealed,
  stepPieces,
  useAnnouncement,
  useClicker,
  useUnshared,
} from "../../../state";
import { samplerName } from "../../../words/samplers";
import { PROGRAM } from "../../../work/kinds";
import type { LabLink } from "../link";
import { SizeField } from "../Settings";
import { starterWords, inventWords as t } from "../words";
import { Contest } from "./Contest";
import { Editor } from "./Editor";
import { Proof, proofText } from "./Proof";
import { lineToChange, STARTERS, type Starter, starterCode } from "./starters";
import { Trouble } from "./Trouble";
import { useProgram } from "./useProgram";

function starterName(starter: Starter): string {
  const isOwn = starter === "bent-coin" || starter === "sorted" || starter === "fristedt";
  return isOwn ? t.starters[starter] : samplerName(starter);
}

function ProgramChoice({ link: { state, update } }: { link: LabLink }): VNode {
  const starters = Object.fromEntries(STARTERS.map((each) => [each, starterName(each)]));
  return (
    <WorkChoice
      kind={PROGRAM}
      label={t.starter}
      fresh={starters as Record<Starter, string>}
      begun={state.code === null ? (state.starter ?? "slice") : undefined}
      onBegin={(starter) => update({ starter, code: null })}
    />
  );
}

export function Invent({ link }: { link: LabLink }): VNode {
  const { state, bind } = link;
  const starter = state.starter ?? (state.code === null ? "slice" : undefined);
  const code = state.code ?? starterCode(starter ?? "slice");

  const program = useProgram(starter ?? "", code, state.n, state.seed);
  const { job, changed } = program;
  const { levels: reached = [], drawn, failure } = job.value?.result ?? {};
  // If the program failed before reaching n, show no verdicts: "fair for n = 1" would mislead.
  const levels = failure && reached.length < state.n ? [] : reached;
  // Where there is space for only one of editor and table.
  const [editing, setEditing] = useState(true);
  const [picked, setPicked] = useState<number>();
  const run = (): void => {
    program.run();
    setEditing(false);
  };
  useEffect(() => setPicked(undefined), [state.n]);
  const size = (resultsHidden.value ? undefined : picked) ?? state.n;
  const level = levels[size - 1] ?? (job.stopped ? levels.at(-1) : undefined);
  const isCurrent = job.value !== undefined && !changed;
  useUnshared(isCurrent && t.unshared);
  useClicker({ next: run, hasMore: !isCurrent });
  useAnnouncement(level && !job.running ? revealed(plainText(proofText(level))) : undefined);

  const fault = changed ? undefined : failure;
  // A starter points at a line to change. That number is right only until lines are added or
  // removed.
  const invited =
    starter && code.split("\n").length === starterCode(starter).split("\n").length
      ? lineToChange(starter)
      : undefined;
  const undo = undoOf(PROGRAM);
  const line = fault ? fault.line : invited;
  const showsTable = !editing && !fault && (job.running || isCurrent);
  return (
    <Frame
      {...link.frame}
      text={t.page}
      job={job}
      picture={
        <div class={`invent${showsTable ? " with-table" : ""}${changed ? " changed" : ""}`}>
          <Figure
            tabular
            name="program"
            caption={
              fault ? (
                <Trouble failure={fault} n={state.n} />
              ) : (
                !stepPieces.value &&
                starter &&
                invited && (
                  <RichText text={`**${t.line(invited)}** ${starterWords[starter].change}`} />
                )
              )
            }
          >
            <Editor
              code={code}
              mark={line ? { line, kind: fault ? "faulty" : "invited" } : undefined}
              onRun={run}
              onChange={(text) => editWork(PROGRAM, text, { starter }, code)}
            />
            {undo && (
              <span class="invent-undo">
                <IconButton icon={Undo2} label={t.bringBack} onClick={undo} />
              </span>
            )}
          </Figure>
          <Proof
            {...{ link, levels, level, changed }}
            drawn={level?.n === state.n ? drawn : undefined}
            before={level && program.before?.levels[level.n - 1]}
            busy={job.running}
            onLevel={setPicked}
            onEdit={() => setEditing(true)}
          />
        </div>
      }
      controls={
        <>
          <Button kind="primary" icon={Play} label={t.run} onClick={run} />
          <SizeField link={link} />
          <ProgramChoice link={link} />
        </>
      }
      side={
        <>
          <Contest n={level?.n ?? state.n} level={changed ? undefined : level} />
          <div class="invent-names small">
            <h2 class="small">{t.namesTitle}</h2>
            {Object.entries(t.names).map(([name, text]) => (
              <p key={name}>
                <code>{name}</code> {text}
              </p>
            ))}
          </div>
        </>
      }
      more={<SeedField {...bind("seed")} />}
    />
  );
}
