import "./style.css";
import type { VNode } from "preact";
import { useCallback, useMemo } from "preact/hooks";
import { Choice, NumberField, Select } from "../../controls";
import { Frame } from "../../frame/Frame";
import { useLink } from "../../link/useLink";
import { Transport } from "../../player/Transport";
import { arrival, useLinkedPlayer } from "../../player/useLinkedPlayer";
import { layout } from "../../state";
import { Builder } from "./Builder";
import { Picture, useExpansion } from "./Picture";
import { degreeParam, type Kind, params, productOf, ruleOf } from "./product";
import { useWays, Ways } from "./Ways";
import { words as t } from "./words";

export default function Series(): VNode {
  const [state, update, bind] = useLink(params);
  const { kind, z, stock, parts, d, factors, n, upto } = state;
  const product = useMemo(() => productOf(state), [kind, stock, parts, d, factors, n, upto]);
  const last = product.factors.length;
  const player = useLinkedPlayer(last, {
    subject: useMemo(() => JSON.stringify(product.factors), [product]),
    seconds: last > 30 ? 0.5 : 1.8,
    step: state.step,
    onRest: (step) => update({ step, way: null }, true),
  });
  const soFar = product.factors.slice(0, arrival(player).step);
  const job = useExpansion(soFar, product.shown, z);
  const ways = useWays(soFar, product.total, state);

  const choose = useCallback(
    (total: number, k: number | null = null): void => {
      // A high chosen power widens the chart. Keep that width when a lower one is chosen, so that
      // the bars do not jump.
      const shrinks = productOf({ ...state, n: total }).shown < product.shown;
      update({ n: total, k, way: null, upto: shrinks ? product.shown : upto });
    },
    [product],
  );
  const rule = ruleOf(kind);
  const switchTo = (next: Kind): void => {
    // The rules are there to be compared at one n. A postage is another matter.
    const range = rule && ruleOf(next) ? {} : { n: null, k: null, upto: null };
    update({ kind: next, stock: null, step: null, way: null, ...range });
  };

  return (
    <Frame
      text={t.page}
      tabs={{ options: t.tabs, value: rule ? "distinct" : kind, onChange: switchTo }}
      job={job}
      picture={
        <Picture
          {...{ job, product, state, player }}
          taken={ways.chosen?.terms}
          onChoose={choose}
        />
      }
      controls={
        <>
          {rule && (
            <Select hideLabel label={t.rule} options={t.kinds} value={rule} onChange={switchTo} />
          )}
          <NumberField
            steppers={!rule || layout.value !== "phone"}
            label={kind === "stamps" ? t.postage : "n"}
            param={degreeParam}
            value={product.total}
            onChange={(total) => update({ n: total, way: null })}
          />
        </>
      }
      player={<Transport primary player={player} />}
      detail={<Ways job={ways.job} state={state} update={update} factors={last} />}
      side={
        <>
          <Builder state={state} bind={bind} />
          <Choice
            hideLabel
            label={t.z}
            options={t.zChoices}
            {...bind("z", { k: null, way: null })}
          />
        </>
      }
      more={
        <NumberField
          label={t.upTo}
          param={degreeParam}
          value={product.shown}
          onChange={(shown) =>
            update({ upto: shown, n: shown < product.total ? shown : n, way: null })
          }
        />
      }
    />
  );
}
