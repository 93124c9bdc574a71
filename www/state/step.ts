// A lesson's step, as far as the view beside it needs to know.
import { signal } from "@preact/signals";

/** The frame's pieces; `action` and `fields` are the buttons and the rest of its controls. */
export type Piece = "action" | "fields" | "player" | "detail" | "caption";

/** Set while a step stands beside the view: the pieces to show with the picture. */
export const stepPieces = signal<Piece[]>();
