// A hidden frame of no origin, whose policy allows no request. Its worker inherits both.
import type { News, Order } from "./types";

const POLICY =
  "default-src 'none'; script-src 'unsafe-inline' 'wasm-unsafe-eval'; worker-src blob:";

/**
 * When a worker's script does not parse, Firefox tells neither why nor where. It does tell that of
 * an inline script, so the frame has the same text parsed as one. Its first statement throws, so
 * none of the student's code runs there.
 */
const FIND_SYNTAX_ERROR = `(script) => {
  let fault = {};
  onerror = (message, _, line) => {
    fault = { message, line };
    return true;
  };
  const inline = document.createElement("script");
  inline.textContent = '"use strict";throw 0;' + script;
  document.head.append(inline);
  return fault;
}`;

const STARTER = `onmessage = ({ source, data: { script, order }, ports: [news, faults] }) => {
  if (source !== parent) return;
  try {
    const worker = new Worker(URL.createObjectURL(new Blob([script], { type: "text/javascript" })));
    worker.onerror = (event) => {
      event.preventDefault();
      const { message, lineno: line } = event;
      faults.postMessage(message ? { message, line } : (${FIND_SYNTAX_ERROR})(script));
    };
    onpagehide = () => worker.terminate();
    worker.postMessage(order, [news, order.wasm]);
  } catch {
    faults.postMessage({});
  }
};`;

/** The worker did not start, or died. A script that does not parse gives a message and a line. */
export interface Fault {
  message?: string;
  line?: number;
}

/** Starts `script` behind the fence, and returns the function that ends it. */
export function openFrame(
  script: string,
  order: Order,
  onNews: (news: News) => void,
  onFault: (fault: Fault) => void,
): () => void {
  const [news, faults] = [new MessageChannel(), new MessageChannel()];
  news.port1.onmessage = ({ data }) => onNews(data);
  faults.port1.onmessage = ({ data }) => onFault(data);
  const frame = document.createElement("iframe");
  frame.setAttribute("sandbox", "allow-scripts");
  frame.style.display = "none";
  frame.srcdoc = `<meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>${STARTER}</script>`;
  const start = (): void =>
    frame.contentWindow?.postMessage({ script, order }, "*", [news.port2, faults.port2]);
  frame.addEventListener("load", start, { once: true });
  document.body.append(frame);
  return () => {
    for (const { port1 } of [news, faults]) {
      port1.onmessage = null;
      port1.close();
    }
    frame.remove();
  };
}
