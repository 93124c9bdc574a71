/** What every view says. All of it is rich text (see controls/Tex.tsx). */
export interface ViewText {
  /** The one question that the view answers: one line at a projector, two on a phone. */
  question: string;
  /** Plain sentences that fit two lines of a laptop. */
  intro: string;
  why?: readonly string[];
  /** Follow the paragraphs of `why`. */
  misprints?: readonly string[];
  tryThis?: readonly string[];
}
