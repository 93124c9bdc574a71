import "./style.css";
import { SlidersHorizontal } from "lucide";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Button } from "../../controls/Button";
import { Choice } from "../../controls/Choice";
import { Notice } from "../../controls/Notice";
import { givenRules } from "../../controls/rules/param";
import { View } from "../../frame/View";
import { Comparison } from "./compare/Comparison";
import { useLabLink } from "./link";
import { Mystery } from "./mystery/Mystery";
import { Settings } from "./Settings";
import { Watch } from "./watch/Watch";
import { words } from "./words";

const PARTS = { compare: Comparison, watch: Watch, mystery: Mystery };

export default function SamplerLab(): VNode {
  const t = words();
  const link = useLabLink();
  const { part } = link.state;
  // Rules that come with a link must not act unseen.
  const hasRules = givenRules(link.setting.rules).length > 0;
  const [open, setOpen] = useState(hasRules);
  useEffect(() => {
    if (hasRules) setOpen(true);
  }, [hasRules]);
  const Part = PARTS[part];
  return (
    <View text={t.page}>
      <div class="lab-tabs">
        <Choice
          kind="tabs"
          label={t.part}
          options={t.parts}
          value={part}
          onChange={(next) => link.update({ part: next })}
        />
        {part !== "mystery" && (
          <Button
            kind="quiet"
            icon={SlidersHorizontal}
            label={t.settings}
            pressed={open}
            onClick={() => setOpen(!open)}
          />
        )}
      </div>
      {open && part !== "mystery" && <Settings link={link} />}
      {link.leftOut.length > 0 && part !== "mystery" && (
        <Notice>{t.leftOut(link.leftOut.join("; "), link.setting.tuples)}</Notice>
      )}
      <Part link={link} />
    </View>
  );
}
