import { Minus, Plus } from "lucide";
import type { VNode } from "preact";
import type { NumberParam } from "../link/params";
import { commonWords } from "../words/common";
import { whole } from "../words/format";
import { IconButton } from "./Button";
import { type FieldProps, ParsedField } from "./ParsedField";
import { RichText } from "./Tex";

interface NumberFieldProps extends Pick<FieldProps<number>, "value" | "onChange" | "width"> {
  /** A single letter is set as a variable. */
  label: string | VNode;
  /** Gives the range, so that the field and the link accept the same. */
  param: NumberParam;
  /** Adds − and + buttons. */
  steppers?: boolean;
}

export function NumberField(props: NumberFieldProps): VNode {
  const { label, param, value, onChange, steppers } = props;
  const [min, max] = param.bounds();
  const allowed = (step: number): boolean => value + step >= min && value + step <= max;
  const stepper = (step: 1 | -1): VNode => (
    <IconButton
      kind="quiet"
      icon={step > 0 ? Plus : Minus}
      label={step > 0 ? commonWords.stepper.more : commonWords.stepper.less}
      disabled={!allowed(step)}
      onClick={() => onChange(value + step)}
    />
  );
  const write = (shown: number): string => (shown < 10_000 ? String(shown) : whole(shown));
  return (
    <ParsedField
      numeric
      label={typeof label === "string" && label.length === 1 ? <var>{label}</var> : label}
      value={value}
      onChange={onChange}
      read={param.read}
      write={write}
      width={Math.max(props.width ?? 3, write(value).length)}
      before={steppers && stepper(-1)}
      after={steppers && stepper(1)}
      onArrow={(step) => allowed(step) && onChange(value + step)}
    />
  );
}

export function SeedField(props: Omit<NumberFieldProps, "label">): VNode {
  return <NumberField {...props} label={<RichText text={`[[seed|${commonWords.seed}]]`} />} />;
}
