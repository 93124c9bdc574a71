import type { ComponentChildren, VNode } from "preact";
import { Fold } from "../controls/Fold";
import { Misprint, Notice } from "../controls/Notice";
import { Prose, RichText } from "../controls/Tex";
import { linkProblems } from "../link/useLink";
import { shortened } from "../words/format";
import { errorText } from "../words/problems";
import { shellWords } from "./words";

/** All of it may hold `$formulas$` and `**emphasis**`. */
export interface ViewText {
  /** The one question that the view answers. */
  question: string;
  /** Two or three plain sentences. */
  intro: string;
  why?: readonly string[];
  /** Follow the paragraphs of `why`. */
  misprints?: readonly string[];
  tryThis?: readonly string[];
}

/** The frame that every view shares: question, introduction, content, then the folded parts. */
export function View({ text, children }: { text: ViewText; children: ComponentChildren }): VNode {
  const t = shellWords();
  return (
    <article class="view">
      <header class="view-head">
        <h1 tabIndex={-1}>
          <RichText text={text.question} />
        </h1>
        <p>
          <RichText text={text.intro} />
        </p>
      </header>
      {linkProblems.value.map(({ key, text, error }) => (
        <Notice key={key} kind="problem">
          {t.badValue(key, shortened(text))} {errorText(error)}
        </Notice>
      ))}
      {children}
      <div class="view-folds">
        {text.why && (
          <Fold title={t.why}>
            <Prose text={text.why} />
            {text.misprints?.map((misprint) => (
              <Misprint key={misprint} text={misprint} />
            ))}
          </Fold>
        )}
        {text.tryThis && (
          <Fold title={t.tryThis}>
            <ol class="prose">
              {text.tryThis.map((task) => (
                <li key={task}>
                  <RichText text={task} />
                </li>
              ))}
            </ol>
          </Fold>
        )}
      </div>
    </article>
  );
}
