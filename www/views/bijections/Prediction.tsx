// The student's own image, and whether the map agrees.
import type { VNode } from "preact";
import { cellCount } from "../../draw/geometry";
import { shortened } from "../../words/format";
import { MemberEditor } from "./MemberEditor";
import { MemberField } from "./MemberField";
import { memberText } from "./members";
import type { Choices } from "./useChoices";
import type { Run } from "./useRun";
import { mapWords, words as t } from "./words";

const NOTHING: number[] = [];

/**
 * Replaces the caption: before the map plays, what to predict; after it, whether the guess was
 * right.
 */
export function verdictOf(choices: Choices, run: Run): { text: string; class?: string } | null {
  const { entry, inverse, guess, kinds } = choices;
  if (!run.error && run.player.position === 0) {
    return { text: (!inverse && mapWords(entry.id).predict) || t.buildImage };
  }
  if (!run.isOver || !run.moved || !guess) return null;
  const { image } = run.moved;
  if (String(image) === String(guess)) return { text: t.matched, class: "holds" };
  const [size = 0, guessed = 0] = [image, guess].map((parts) =>
    kinds[1] === "signs" ? parts.length + 1 : cellCount(parts),
  );
  const written = shortened(memberText(kinds[1], image), 30);
  const text = size === guessed ? t.missed(written) : t.missedSize(written, size, guessed);
  return { text, class: "fails" };
}

export function Guess({ choices: { kinds, guess, setGuess } }: { choices: Choices }): VNode {
  const parts = guess ?? NOTHING;
  return (
    <div class="bijection-guess">
      <MemberField kind={kinds[1]} label={t.guess} value={parts} onChange={setGuess} />
      <MemberEditor kind={kinds[1]} parts={parts} onChange={setGuess} />
    </div>
  );
}
