import type { VNode } from "preact";
import { engine } from "../engine/local";
import type { Partition } from "../engine/types";
import { commonWords } from "../words/common";
import { partitionText } from "../words/format";
import { type FieldProps, ParsedField } from "./ParsedField";

export function PartitionField(props: FieldProps<Partition>): VNode {
  return (
    <ParsedField
      label={commonWords.partition}
      placeholder="5+3+3+1"
      read={(text) => engine.parse(text)}
      write={(parts) => (parts.length === 0 ? "" : partitionText(parts, { caret: true }))}
      {...props}
    />
  );
}
