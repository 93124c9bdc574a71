// Where the frame puts the verdict on a class.
import type { ComponentChildren } from "preact";
import type { FrameProps } from "../../../frame/Frame";
import { layout } from "../../../state";

type Pieces = Pick<FrameProps<string>, "detail" | "side" | "paired">;

/** On a phone, a table of several columns needs the whole screen, so the verdict waits behind More. */
export function verdictPieces(verdict: ComponentChildren, columns: number): Pieces {
  const paired = columns === 1;
  return paired || layout.value !== "phone" ? { detail: verdict, paired } : { side: verdict };
}
