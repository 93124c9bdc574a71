import type { VNode } from "preact";
import { type FieldProps, ParsedField } from "../../controls";
import { engine } from "../../engine/local";
import type { MemberKind } from "../../engine/types";
import { memberText } from "./members";
import { words } from "./words";

/** A text field for a partition, a composition or a row of signs. */
export function MemberField({
  kind,
  ...field
}: FieldProps<number[]> & { kind: MemberKind }): VNode {
  return (
    <ParsedField
      key={kind}
      label={words.kinds[kind]}
      width={15}
      read={(text) => engine.parseMember(kind, text)}
      write={(parts) => memberText(kind, parts).replace("∅", "")}
      {...field}
    />
  );
}
