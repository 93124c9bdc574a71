// Rules as a row of chips, each with its own field.
import "./style.css";
import { Plus, X } from "lucide";
import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Rules } from "../../engine/types";
import { numberParam } from "../../link/params";
import { type ButtonProps, IconButton } from "../Button";
import { Menu } from "../Menu";
import { NumberField } from "../NumberField";
import { ParsedField } from "../ParsedField";
import {
  COMMON_NAMES,
  checked,
  commonName,
  givenRules,
  NAMED_RULES,
  RULE_NAMES,
  type RuleName,
  readNumbers,
  readStock,
  rulesInLink,
  STARTING_RULES,
  writeStock,
} from "./param";
import { words as t } from "./words";

const amount = numberParam(0, { max: 1_000_000 });
const modulusParam = numberParam(2, { min: 1, max: 1_000_000 });

interface RulesEditorProps {
  /** Names the group for a screen reader, where a view has more than one. */
  label?: string;
  value: Rules;
  onChange: (rules: Rules) => void;
}

interface FieldsProps {
  name: RuleName;
  rules: Rules;
  change: (changes: Rules) => void;
}

const writeNumbers = (numbers: number[]): string => numbers.join(", ");
const widthFor = (text: string): number => Math.max(1, Math.min(text.length - 1, 18));

function ResidueFields({ rules, change }: FieldsProps): VNode {
  const { modulus, allowed } = rules.residues ?? STARTING_RULES.residues;
  const read = (text: string): number[] => {
    const numbers = readNumbers(text);
    checked({ residues: { modulus, allowed: numbers } });
    return numbers;
  };
  const changeModulus = (next: number): void =>
    change({
      residues: { modulus: next, allowed: readNumbers(String(allowed.map((each) => each % next))) },
    });
  return (
    <>
      <ParsedField
        label={t.labels.residues}
        value={allowed}
        onChange={(next) => change({ residues: { modulus, allowed: next } })}
        read={read}
        write={writeNumbers}
        width={widthFor(writeNumbers(allowed))}
      />
      <NumberField
        label="mod"
        param={modulusParam}
        value={modulus}
        onChange={changeModulus}
        width={1}
      />
    </>
  );
}

function Fields({ name, rules, change }: FieldsProps): VNode {
  const given = { ...STARTING_RULES, ...rules };
  if (name === "residues") return <ResidueFields name={name} rules={rules} change={change} />;
  if (name === "partsIn") {
    return (
      <ParsedField
        label={t.labels.partsIn}
        value={given.partsIn}
        onChange={(partsIn) => change({ partsIn })}
        read={(text) => checked({ partsIn: readNumbers(text) }).partsIn ?? []}
        write={writeNumbers}
        width={widthFor(writeNumbers(given.partsIn))}
      />
    );
  }
  if (name === "stock") {
    return (
      <>
        <ParsedField
          label={t.labels.stock}
          value={given.stock}
          onChange={(stock) => change({ stock })}
          read={readStock}
          write={(stock) => writeStock(stock, " ")}
          width={widthFor(writeStock(given.stock, " "))}
        />
        <span class="muted">{t.stockHint}</span>
      </>
    );
  }
  return (
    <>
      <NumberField
        label={t.labels[name]}
        param={amount}
        value={given[name]}
        onChange={(next) => change({ [name]: next })}
        width={1}
      />
      {name === "maxCopies" && <span>{t.times(given.maxCopies)}</span>}
    </>
  );
}

/** The rule whose field takes the focus. The menu that adds it may stand far from the chips. */
let added: RuleName | undefined;

export function AddRule(props: RulesEditorProps & Pick<ButtonProps, "kind">): VNode | null {
  const { value, onChange } = props;
  const given = givenRules(value);
  const items = [
    ...COMMON_NAMES.filter((each) => !given.some((name) => commonName(value, name) === each)).map(
      (each) => ({
        label: t.named[each],
        action: () => onChange({ ...value, ...NAMED_RULES[each] }),
      }),
    ),
    ...RULE_NAMES.filter((name) => !given.includes(name)).map((name) => ({
      label: t.menu[name],
      action: () => {
        added = name;
        onChange({ ...value, [name]: STARTING_RULES[name] });
      },
    })),
  ];
  return items.length > 0 ? (
    <Menu kind={props.kind} icon={Plus} label={t.add} items={items} />
  ) : null;
}

export function RuleChips(props: RulesEditorProps & { children?: VNode }): VNode {
  const { label, value, onChange } = props;
  const box = useRef<HTMLFieldSetElement>(null);
  // A rule such as "Odd parts" shows only that name. This is the rule whose fields are open
  // instead.
  const [edited, setEdited] = useState("");
  const given = givenRules(value);

  useEffect(() => {
    const field = box.current?.querySelector<HTMLInputElement>(`[data-rule="${added}"] input`);
    added = undefined;
    field?.focus();
    field?.select();
  }, [given.join(), edited]);

  const remove = (name: RuleName): void => {
    box.current?.focus();
    setEdited("");
    onChange({ ...value, [name]: undefined });
  };
  const open = (name: RuleName): void => {
    added = name;
    setEdited(rulesInLink({ [name]: value[name] }));
  };
  const edit = (changes: Rules): void => {
    setEdited(rulesInLink(changes));
    onChange({ ...value, ...changes });
  };

  return (
    <fieldset ref={box} class="rules-editor row" tabIndex={-1} aria-label={label ?? t.rules}>
      {given.map((name) => {
        const isEdited = edited === rulesInLink({ [name]: value[name] });
        const common = isEdited ? undefined : commonName(value, name);
        return (
          <div key={name} class="rule-chip small" data-rule={name}>
            <div class="rule-fields row">
              {common ? (
                <button type="button" class="rule-name" title={t.change} onClick={() => open(name)}>
                  {t.named[common]}
                </button>
              ) : (
                <Fields name={name} rules={value} change={edit} />
              )}
            </div>
            <IconButton
              kind="quiet"
              icon={X}
              label={t.remove(common ? t.named[common] : t.labels[name])}
              onClick={() => remove(name)}
            />
          </div>
        );
      })}
      {props.children}
    </fieldset>
  );
}

export function RulesEditor(props: RulesEditorProps): VNode {
  return (
    <RuleChips {...props}>
      <AddRule {...props} />
    </RuleChips>
  );
}
