// A drawing on the page as a file that stands alone.
import { download } from "./download";

const PNG_SCALE = 3;
const LARGEST_PNG_SIDE = 4096;

const INHERITED_STYLES = `fill fill-opacity stroke stroke-width stroke-opacity stroke-dasharray
  stroke-linecap stroke-linejoin paint-order font-family font-size font-style font-weight
  text-anchor dominant-baseline visibility`.split(/\s+/);
const OWN_STYLES = {
  opacity: "1",
  "vector-effect": "none",
  rx: "auto",
  "stop-color": "rgb(0, 0, 0)",
};

/** Few programs read CSS Color 4, which the page's mixed colours compute to. */
function inPlainColours(value: string): string {
  return value.replace(/color\(srgb ([^)]+)\)/, (_, channels: string) => {
    const [red = 0, green = 0, blue = 0, alpha = 1] = channels.split(/[ /]+/).map(Number);
    return `rgba(${[red, green, blue].map((share) => Math.round(share * 255))},${alpha})`;
  });
}

/** Writes what the page's style sheets say about `source` onto its `copy`. */
function freezeStyles(source: Element, copy: Element, parent?: CSSStyleDeclaration): void {
  const style = getComputedStyle(source);
  const defaults = [
    ...INHERITED_STYLES.map((name) => [name, parent?.getPropertyValue(name)] as const),
    ...Object.entries(OWN_STYLES),
  ];
  for (const { name } of [...copy.attributes]) {
    const forThePage = /^(class|style|tabindex|role|aria-.*|data-.*)$/.test(name);
    if (forThePage || INHERITED_STYLES.includes(name)) copy.removeAttribute(name);
  }
  for (const [name, otherwise] of defaults) {
    const value = style.getPropertyValue(name);
    if (value && value !== otherwise) copy.setAttribute(name, inPlainColours(value));
  }
  if (source.localName === "a") copy.removeAttribute("href");
  const copies = [...copy.children];
  [...source.children].forEach((child, index) => {
    if (child.classList.contains("screen-only")) copies[index]?.remove();
    else freezeStyles(child, copies[index] as Element, style);
  });
}

function standalone(svg: SVGSVGElement): { text: string; width: number; height: number } {
  const { width, height } = svg.getBoundingClientRect();
  const copy = svg.cloneNode(true) as SVGSVGElement;
  freezeStyles(svg, copy);
  copy.setAttribute("width", String(Math.round(width)));
  copy.setAttribute("height", String(Math.round(height)));
  copy.style.background = getComputedStyle(document.body).backgroundColor;
  const title = document.createElementNS(svg.namespaceURI, "title");
  title.textContent = svg.getAttribute("aria-label");
  copy.prepend(title);
  return { text: new XMLSerializer().serializeToString(copy), width, height };
}

export function downloadSvg(name: string, svg: SVGSVGElement): void {
  download(`${name}.svg`, standalone(svg).text, "image/svg+xml");
}

export async function downloadPng(name: string, svg: SVGSVGElement): Promise<void> {
  const { text, width, height } = standalone(svg);
  const image = new Image();
  image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(text)}`;
  await image.decode();
  const scale = Math.min(PNG_SCALE, LARGEST_PNG_SIDE / Math.max(width, height));
  const canvas = document.createElement("canvas");
  canvas.width = width * scale;
  canvas.height = height * scale;
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  canvas.toBlob((png) => png && download(`${name}.png`, png, "image/png"));
}
