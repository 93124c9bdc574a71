// A drawing on the page as a file that stands alone.

const INHERITED_STYLES = `fill fill-opacity stroke stroke-width stroke-opacity stroke-dasharray
  stroke-linecap stroke-linejoin paint-order font-family font-size font-style font-weight
  text-anchor visibility`.split(/\s+/);
const OWN_STYLES = {
  opacity: "1",
  "vector-effect": "none",
  rx: "auto",
  "stop-color": "rgb(0, 0, 0)",
};

/** Many programs ignore `dominant-baseline`, so a label is moved down by so many em instead. */
const BASELINE_DROP: Record<string, number> = { central: 0.35, middle: 0.25, hanging: 0.75 };

/** Few programs read CSS Color 4, which the page's mixed colours compute to. */
function inPlainColours(value: string): string {
  return value.replace(/color\(srgb ([^)]+)\)/, (_, channels: string) => {
    const [red = 0, green = 0, blue = 0, alpha = 1] = channels.split(/[ /]+/).map(Number);
    return `rgba(${[red, green, blue].map((share) => Math.round(share * 255))},${alpha})`;
  });
}

/** A hidden result must not be in the file at all, where any editor would show it. */
const LEFT_OUT = ".screen-only, [data-hiding] .result, [data-hiding] .result *";

/** Writes what the page's style sheets say about `source` onto its `copy`. */
function freezeStyles(source: Element, copy: Element, parent?: CSSStyleDeclaration): void {
  const style = getComputedStyle(source);
  const defaults = [
    ...INHERITED_STYLES.map((name) => [name, parent?.getPropertyValue(name)] as const),
    ...Object.entries(OWN_STYLES),
  ];
  for (const { name } of [...copy.attributes]) {
    const forThePage = /^(class|style|tabindex|role|dominant-baseline|aria-.*|data-.*)$/.test(name);
    if (forThePage || INHERITED_STYLES.includes(name)) copy.removeAttribute(name);
  }
  for (const [name, otherwise] of defaults) {
    const value = style.getPropertyValue(name);
    if (value && value !== otherwise) copy.setAttribute(name, inPlainColours(value));
  }
  const drop = (BASELINE_DROP[style.dominantBaseline] ?? 0) * Number.parseFloat(style.fontSize);
  if (source.localName === "text" && drop) {
    const moved = `${copy.getAttribute("transform") ?? ""} translate(0 ${drop.toFixed(2)})`;
    copy.setAttribute("transform", moved.trim());
  }
  if (source.localName === "a") copy.removeAttribute("href");
  const copies = [...copy.children];
  [...source.children].forEach((child, index) => {
    if (child.matches(LEFT_OUT)) copies[index]?.remove();
    else freezeStyles(child, copies[index] as Element, style);
  });
}

function frozen(svg: SVGSVGElement, x: number, y: number): SVGSVGElement {
  const { width, height } = svg.getBoundingClientRect();
  const copy = svg.cloneNode(true) as SVGSVGElement;
  freezeStyles(svg, copy);
  return withAttributes(copy, { x, y, width, height });
}

type Attributes = Record<string, string | number>;

function withAttributes<E extends Element>(element: E, attributes: Attributes): E {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  return element;
}

function create(name: string, attributes: Attributes, text = ""): Element {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  element.textContent = text;
  return withAttributes(element, attributes);
}

/** On the page, a picture's heading and legend are HTML beside it. A file needs them inside. */
function keyLines(svg: SVGSVGElement): { swatch: SVGSVGElement | null; text: string }[] {
  const figure = svg.closest("figure");
  const heading = figure?.querySelector(".figure-title :is(h2, h3)");
  const items = [heading ?? [], ...(figure?.querySelectorAll(".legend li") ?? [])].flat();
  return items.map((item) => ({ swatch: item.querySelector("svg.swatch"), text: plainText(item) }));
}

/** Keeps a formula's exponents apart from their bases. */
function plainText(node: Node): string {
  if (node instanceof Element && node.matches(LEFT_OUT)) return "";
  const pieces = [...node.childNodes].map(plainText);
  if (node.nodeName !== "msup")
    return node.nodeType === Node.TEXT_NODE ? (node.textContent ?? "") : pieces.join("");
  const [base = "", exponent = ""] = pieces;
  return exponent.length > 1 ? `${base}^(${exponent})` : `${base}^${exponent}`;
}

export function standalone(svg: SVGSVGElement): { text: string; width: number; height: number } {
  const page = getComputedStyle(document.body);
  const size = Number.parseFloat(page.fontSize);
  const lines = keyLines(svg);
  const box = svg.getBoundingClientRect();
  const lineY = (line: number): number => box.height + size * (1 + 1.4 * line);
  const [width, height] = [
    Math.round(box.width),
    Math.round(lines.length ? lineY(lines.length) : box.height),
  ];
  const type = { fill: page.color, "font-family": "sans-serif", "font-size": 0.875 * size };

  const file = create("svg", { width, height, viewBox: `0 0 ${width} ${height}` });
  file.append(
    create("title", {}, svg.matches(LEFT_OUT) ? "" : (svg.getAttribute("aria-label") ?? "")),
    create("path", { d: `M0 0H${width}V${height}H0Z`, fill: page.backgroundColor }),
    frozen(svg, 0, 0),
    ...lines.flatMap(({ swatch, text }, line) => [
      ...(swatch ? [frozen(swatch, size, lineY(line) - 0.375 * size)] : []),
      create("text", { ...type, x: swatch ? 3 * size : size, y: lineY(line) + 0.3 * size }, text),
    ]),
  );
  return { text: new XMLSerializer().serializeToString(file), width, height };
}
