// Partitions, compositions and rows of signs: as text, in a link, and as a good example.
import { engine } from "../../engine/local";
import type { BijectionOptions, MapMember, MemberKind } from "../../engine/types";
import { partitionInLink } from "../../link/params";
import { partitionText } from "../../words/format";

export const SIGN_TEXTS = ["+", ","];

/** What `engine.parseMember` reads back. */
export function memberText(kind: MemberKind, parts: number[]): string {
  if (kind === "signs") return `1${parts.map((sign) => `${SIGN_TEXTS[sign]}1`).join("")}`;
  return partitionText(parts, kind === "composition" ? { powers: false } : {});
}

export function memberInLink(kind: MemberKind, parts: number[]): string {
  if (kind === "partition") return partitionInLink(parts);
  return kind === "signs" ? memberText(kind, parts) : memberText(kind, parts).replaceAll("+", ",");
}

export function isSameMember(one: MapMember, other: MapMember): boolean {
  const key = ({ parts, options: { inverse = false, d, k, cell } }: MapMember): string =>
    JSON.stringify([parts, inverse, d, k, cell]);
  return one.parts.length === other.parts.length && key(one) === key(other);
}

const TRIES = 8;

/** An input that the map accepts, and if possible one that it changes. */
export function randomInput(id: string, options: BijectionOptions, seed: number): MapMember {
  for (let tried = 1; ; tried++) {
    const member = engine.randomMember(id, options, seed + tried);
    const { image } = engine.bijection(id, member.parts, member.options);
    if (tried === TRIES || String(image) !== String(member.parts)) return member;
  }
}
