import { signal } from "@preact/signals";
import { Download } from "lucide";
import type { ComponentChildren, VNode } from "preact";
import { useRef } from "preact/hooks";
import { Menu, type MenuItem } from "../controls";
import { type CsvValue, download, downloadCsv } from "../export/download";
import { downloadPng, downloadSvg } from "../export/picture";
import { revealed } from "../state";
import { commonWords } from "../words/common";

/** A picture that draws only what is in sight can draw all of itself while this is set. */
export const exporting = signal(false);

interface FigureProps {
  /** The name of exported files, without an ending. */
  name: string;
  /** A `stage`, the default, is a view's hero: a framed sheet that fills the space it is given. */
  kind?: "stage" | "plain";
  /** A CSS length, for a plain figure whose picture fills it. */
  height?: string;
  /** Stands above the picture, beside the export button. */
  title?: ComponentChildren;
  caption?: ComponentChildren;
  /** Keeps space for a long caption, so that the picture holds still as captions change. */
  steady?: boolean;
  /** Set for a table or a gallery, which is no one image and is saved as CSV alone. */
  tabular?: boolean;
  tikz?: () => string;
  /** It holds more than the picture shows, so it waits while results are hidden. */
  csv?: () => CsvValue[][];
  children?: ComponentChildren;
}

/** A picture with its export menu. It exports the largest SVG inside. */
export function Figure(props: FigureProps): VNode {
  const { name, kind = "stage", tikz, csv } = props;
  const t = commonWords.figure;
  const picture = useRef<HTMLDivElement>(null);
  const area = (svg: Element): number => svg.clientWidth * svg.clientHeight;
  const withSvg = (save: (name: string, svg: SVGSVGElement) => unknown) => async () => {
    exporting.value = true;
    await new Promise(requestAnimationFrame);
    const all = [...(picture.current?.querySelectorAll("svg") ?? [])];
    const [largest] = all.sort((one, other) => area(other) - area(one));
    if (largest) save(name, largest);
    exporting.value = false;
  };
  const formats: Record<string, (() => void) | undefined> = {
    SVG: props.tabular ? undefined : withSvg(downloadSvg),
    PNG: props.tabular ? undefined : withSvg(downloadPng),
    TikZ: tikz && (() => download(`${name}.tex`, tikz(), "text/x-tex")),
  };
  const items = Object.entries(formats).flatMap(([format, action]): MenuItem[] =>
    action ? [{ label: t.saveAs(format), action }] : [],
  );
  if (csv) {
    const save = { label: t.saveAs("CSV"), action: () => downloadCsv(name, csv()) };
    items.push(revealed(save) ?? { label: t.csvWaits });
  }
  return (
    <figure class={`figure ${kind}`} style={{ height: props.height }}>
      {props.title && <div class="figure-title">{props.title}</div>}
      <div class="figure-picture" ref={picture}>
        {props.children}
      </div>
      {items.length > 0 && (
        <Menu kind="quiet" iconOnly icon={Download} label={t.export} items={items} />
      )}
      {props.caption && (
        <figcaption class={props.steady ? "steady" : undefined}>{props.caption}</figcaption>
      )}
    </figure>
  );
}
