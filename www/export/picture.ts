// Saving a drawing.
import { download } from "./download";
import { standalone } from "./standalone";

const PNG_SCALE = 3;
const LARGEST_PNG_SIDE = 4096;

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
