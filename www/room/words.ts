import type { Refusal } from "../../bin/room/protocol";
import { catalogue } from "../words/catalogue";
import type en from "../words/en/room";

export const words = catalogue<typeof en>(
  import.meta.glob("/www/words/*/room.ts", { eager: true }),
);

export function causeText({ code, number }: Refusal): string {
  return words.causes[code](number);
}
