import "./style.css";
import type { VNode } from "preact";
import { useCallback, useMemo } from "preact/hooks";
import { Choice } from "../../controls/Choice";
import { ManyTabs } from "../../controls/ManyTabs";
import { NumberField } from "../../controls/NumberField";
import { View } from "../../frame/View";
import { useLink } from "../../link/useLink";
import { Transport } from "../../player/Transport";
import { arrival, useLinkedPlayer } from "../../player/useLinkedPlayer";
import { Builder } from "./Builder";
import { Picture } from "./Picture";
import { page } from "./page";
import { degreeParam, type Kind, params, productOf } from "./product";
import { useWays, Ways } from "./Ways";
import { words } from "./words";

export default function Series(): VNode {
  const t = words();
  const [state, update] = useLink(params);
  const { kind, z, stock, parts, d, factors, n, upto } = state;
  const product = useMemo(() => productOf(state), [kind, stock, parts, d, factors, n, upto]);
  const player = useLinkedPlayer(product.factors.length, {
    subject: useMemo(() => JSON.stringify(product.factors), [product]),
    seconds: product.factors.length > 30 ? 0.5 : 1.8,
    step: state.step,
    onRest: (step) => update({ step, way: null }, true),
  });
  const { step, share } = arrival(player);
  const length = z === "z" ? state.k : null;
  const ways = useWays(product.factors.slice(0, step), product.total, length, state.way);

  const choose = useCallback(
    (total: number, k: number | null = null): void => {
      // The range stays put when the power that had stretched it is let go.
      const shrinks = productOf({ ...state, n: total }).shown < product.shown;
      update({ n: total, k, way: null, upto: shrinks ? product.shown : upto });
    },
    [product],
  );
  const switchTo = (next: Kind): void =>
    update({ kind: next, stock: null, n: null, k: null, upto: null, step: null, way: null });

  return (
    <View text={page()}>
      <ManyTabs label={t.kind} options={t.kinds} value={kind} onChange={switchTo} />
      <Builder state={state} update={(changes) => update({ ...changes, step: null, way: null })} />
      <div class="series-main">
        <Picture
          product={product}
          z={z}
          step={step}
          share={share}
          length={length}
          taken={ways.chosen?.terms}
          quiet={player.playing}
          onChoose={choose}
        />
        <div class="row spread series-fields">
          <NumberField
            steppers
            label={kind === "stamps" ? t.postage : t.total}
            param={degreeParam}
            value={product.total}
            onChange={(total) => update({ n: total, way: null })}
          />
          <NumberField
            label={t.upTo}
            param={degreeParam}
            value={product.shown}
            onChange={(shown) =>
              update({ upto: shown, n: shown < product.total ? shown : n, way: null })
            }
          />
        </div>
        <div class="row">
          <Transport primary player={player} />
          <Choice
            hideLabel
            label={t.z}
            options={t.zChoices}
            value={z}
            onChange={(next) => update({ z: next, k: null, way: null })}
          />
        </div>
        <div class="series-aside">
          <Ways
            ways={ways}
            kind={kind}
            signed={z === "-1"}
            factors={product.factors.length}
            onChoose={(way) => update({ way }, true)}
            onAnyLength={() => update({ k: null, way: null })}
          />
        </div>
      </div>
    </View>
  );
}
