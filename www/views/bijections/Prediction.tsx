// The student's own image, and whether the map agrees.
import type { VNode } from "preact";
import { Figure } from "../../draw/Figure";
import { cellCount } from "../../draw/geometry";
import { shortened } from "../../words/format";
import { MemberEditor } from "./MemberEditor";
import { MemberField } from "./MemberField";
import { mapWords } from "./mapWords";
import { memberText } from "./members";
import type { Choices } from "./useChoices";
import type { Run } from "./useRun";
import { words } from "./words";

export function Prediction({ choices, run }: { choices: Choices; run: Run }): VNode {
  const t = words();
  const { entry, inverse, setGuess } = choices;
  const [, kind] = choices.kinds;
  const guess = choices.guess ?? [];
  const image = run.isOver ? run.moved?.image : undefined;
  const matches = String(image) === String(guess);
  const size = (parts: number[]): number =>
    kind === "signs" ? parts.length + 1 : cellCount(parts);

  const verdict = (): string => {
    if (!image) return (!inverse && mapWords(entry.id).predict) || t.buildImage;
    if (matches) return t.matched;
    const text = shortened(memberText(kind, image), 30);
    return size(guess) === size(image)
      ? t.missed(text)
      : t.missedSize(text, size(image), size(guess));
  };

  return (
    <Figure
      kind="stage"
      name="prediction"
      title={
        <MemberField kind={kind} label={t.guess} width={11} value={guess} onChange={setGuess} />
      }
      caption={
        <span role="status" class={image && `bijection-verdict ${matches ? "matched" : "missed"}`}>
          {verdict()}
        </span>
      }
    >
      <MemberEditor kind={kind} parts={guess} onChange={setGuess} />
    </Figure>
  );
}
