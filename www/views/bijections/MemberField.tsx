import type { VNode } from "preact";
import { ParsedField } from "../../controls/ParsedField";
import { PartitionField } from "../../controls/PartitionField";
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
  if (kind === "partition") return <PartitionField {...field} label={label} width={width} />;
  return (
    <ParsedField
      {...field}
      key={kind}
      label={label ?? words().kinds[kind]}
      width={width}
      read={(text) => engine.parseMember(kind, text)}
      write={(parts) =>
        parts.length === 0 && kind === "composition" ? "" : memberText(kind, parts)
      }
    />
  );
}
