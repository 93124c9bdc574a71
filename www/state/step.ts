// A lesson's step, as far as the view beside it needs to know.
import { signal } from "@preact/signals";

/** The frame's pieces; `action` and `fields` are its controls, and `rest` is all that is left. */
export const PIECES = ["action", "fields", "player", "detail", "caption", "rest"] as const;
export type Piece = (typeof PIECES)[number];

/** Set while a step stands beside the view: the pieces to show with the picture. */
export const stepPieces = signal<Piece[]>();
