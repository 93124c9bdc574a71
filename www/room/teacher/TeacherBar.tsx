import { ChartBar, Dices, Ellipsis, Magnet, MessageCircleQuestionMark, QrCode } from "lucide";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Refusal, type Round } from "../../../bin/room/protocol";
import { Button, Menu } from "../../controls";
import { attempt } from "../../engine/local";
import { address } from "../../link/address";
import { toast } from "../../state";
import { Bar } from "../Bar";
import { isLive, stepNamed } from "../rounds";
import { causeText, words as t } from "../words";
import { bringEveryone, changeRound, discardRound, roundLink, startRound } from "./actions";
import { downloadRound } from "./csv";
import { Devices } from "./Devices";
import { Invitation } from "./Invitation";
import { NewRound } from "./NewRound";
import { Spread } from "./Spread";
import { addresses, contributions, counted, joined, line, previous, steering } from "./state";

const DIALOGS = { invitation: Invitation, newRound: NewRound, devices: Devices, spread: Spread };

function Progress({ round }: { round: Round }): VNode {
  const text = (round.kind === "ask" ? t.answered : t.sent)(contributions.value.length);
  const isShown = round.kind === "ask" ? address.value.query.from === round.step : isLive(round);
  return (
    <span class="room-progress">
      {isShown ? (
        text
      ) : (
        <a href={roundLink(round)} title={t.toRound}>
          {text}
        </a>
      )}
    </span>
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
      <Button
        icon={Dices}
        iconOnly={isStep && round !== undefined}
        label={t.collect}
        onClick={() => setDialog("newRound")}
      />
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
          <Progress round={round} />
          <Button
            label={round.open ? t.close : t.reopen}
            onClick={() => changeRound({ open: !round.open })}
          />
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
