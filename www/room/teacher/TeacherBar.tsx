import {
  ChartBar,
  Dices,
  Ellipsis,
  Magnet,
  MessageCircleQuestionMark,
  QrCode,
  Undo2,
} from "lucide";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Refusal, type Round } from "../../../bin/room/protocol";
import { Button, Menu } from "../../controls";
import { attempt } from "../../engine/local";
import { address } from "../../link/address";
import { toast } from "../../state";
import { lessons } from "../../views/lessons/paths";
import { Bar } from "../Bar";
import { isLive, picksWanted, stepNamed } from "../rounds";
import { causeText, words as t } from "../words";
import {
  bringEveryone,
  changeRound,
  discardRound,
  lastStep,
  returnTo,
  roundLink,
  startRound,
} from "./actions";
import { downloadRound } from "./csv";
import { Devices } from "./Devices";
import { Invitation } from "./Invitation";
import { NewRound } from "./NewRound";
import { Spread } from "./Spread";
import { addresses, contributions, counted, joined, line, previous, steering } from "./state";

const DIALOGS = { invitation: Invitation, newRound: NewRound, devices: Devices, spread: Spread };

/** How many devices have answered. It is a link to the round while the teacher is elsewhere. */
function Progress({ round, isShown }: { round: Round; isShown: boolean }): VNode {
  const text = (round.kind === "ask" ? t.answered : t.sent)(contributions.value.length);
  return (
    <>
      <span class="room-progress">
        {isShown ? (
          text
        ) : (
          <a href={roundLink(round)} title={t.toRound}>
            {text}
          </a>
        )}
      </span>
      {isShown && (
        <Button
          label={round.open ? t.close : t.reopen}
          onClick={() => changeRound({ open: !round.open })}
        />
      )}
    </>
  );
}

function bring(): void {
  const { error } = attempt(bringEveryone);
  toast(error instanceof Refusal ? causeText(error) : t.brought(joined.value));
}

export function TeacherBar(): VNode {
  const [dialog, setDialog] = useState<keyof typeof DIALOGS>();
  useEffect(line.hold, []);
  const status = line.status.value;
  const isLeading = addresses.value !== undefined;
  // A new room opens with the way in, and one that is under way at its round.
  useEffect(() => {
    if (!isLeading) return;
    const { serial, round } = steering.value;
    if (serial === 0 && joined.value === 0) setDialog("invitation");
    if (round && !address.value.route) location.replace(roundLink(round));
  }, [isLeading]);

  if (status instanceof Refusal) return <Bar problem={causeText(status)} />;
  if (status === "replaced") return <Bar problem={t.otherTab} />;
  const problem = status === "lost" ? t.serverLost : undefined;
  if (!isLeading) return <Bar problem={problem}>{t.connecting}</Bar>;

  const { round } = steering.value;
  const { from = "" } = address.value.query;
  const isAsked = round?.kind === "ask" && round.step === from;
  const isStep = stepNamed(from) !== undefined;
  const picks = picksWanted(address.value);
  const left = isLive(round) ? lastStep.value : undefined;
  const before = previous.value;
  const Dialog = dialog && DIALOGS[dialog];
  return (
    <Bar problem={problem}>
      <Button
        kind="quiet"
        icon={QrCode}
        label={t.joined(joined.value)}
        onClick={() => setDialog("invitation")}
      />
      <Button icon={Magnet} label={t.bring} onClick={bring} />
      {picks && !isAsked ? (
        <Button
          kind="primary"
          icon={Dices}
          label={t.collectPicks}
          onClick={() => startRound(picks)}
        />
      ) : (
        <Button
          icon={Dices}
          iconOnly={isAsked || left !== undefined}
          label={t.collect}
          onClick={() => setDialog("newRound")}
        />
      )}
      {left && (
        <Button
          icon={Undo2}
          label={t.backTo(`${lessons.indexOf(left.lesson) + 1}.${left.number}`)}
          onClick={() => returnTo(left)}
        />
      )}
      {isAsked && <Button icon={ChartBar} label={t.reveal} onClick={() => setDialog("spread")} />}
      {isStep && !isAsked && (
        <Button
          icon={MessageCircleQuestionMark}
          label={t.ask}
          onClick={() => startRound({ kind: "ask", step: from })}
        />
      )}
      {round && (
        <>
          <Progress round={round} isShown={isAsked || isLive(round)} />
          <Menu
            iconOnly
            kind="quiet"
            icon={Ellipsis}
            label={t.thisRound}
            items={[
              { label: t.download, action: () => downloadRound({ round, counted: counted.value }) },
              ...(before ? [{ label: t.downloadBefore, action: () => downloadRound(before) }] : []),
              { label: t.dropOne, action: () => setDialog("devices") },
              { label: t.discard, action: discardRound },
            ]}
          />
        </>
      )}
      {Dialog && <Dialog onClose={() => setDialog(undefined)} />}
    </Bar>
  );
}
