import type { VNode } from "preact";
import { engine } from "../engine/local";
import type { Partition } from "../engine/types";
import { commonWords } from "../words/common";
import { partitionText } from "../words/format";
import { ParsedField } from "./ParsedField";

interface PartitionFieldProps {
  label?: string;
  value: Partition;
  onChange: (parts: Partition) => void;
  width?: number;
}

export function PartitionField({ label, ...field }: PartitionFieldProps): VNode {
  return (
    <ParsedField
      {...field}
      label={label ?? commonWords().partition}
      placeholder="5+3+3+1"
      read={(text) => engine.parse(text)}
      write={(parts) => (parts.length === 0 ? "" : partitionText(parts, { caret: true }))}
    />
  );
}
