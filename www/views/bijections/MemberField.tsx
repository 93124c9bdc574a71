import type { VNode } from "preact";
import { ParsedField } from "../../controls/ParsedField";
import { engine } from "../../engine/local";
import type { MemberKind } from "../../engine/types";
import { memberText } from "./members";
import { words } from "./words";

interface MemberFieldProps {
  kind: MemberKind;
  label?: string;
  value: number[];
  onChange: (parts: number[]) => void;
  width?: number;
}

/** A text field for a partition, a composition or a row of signs. */
export function MemberField({ kind, label, width = 15, ...field }: MemberFieldProps): VNode {
  return (
    <ParsedField
      {...field}
      key={kind}
      label={label ?? words().kinds[kind]}
      width={width}
      read={(text) => engine.parseMember(kind, text)}
      write={(parts) => memberText(kind, parts).replace("∅", "")}
    />
  );
}
