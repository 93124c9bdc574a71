// The present state as a link and a QR code, and the page itself as a file.
import { Copy, Download } from "lucide";
import type { VNode } from "preact";
import { encode } from "uqr";
import { Button, Dialog, Icon, Notice } from "../controls";
import { copyText } from "../export/clipboard";
import { maybeSandboxed } from "../export/framed";
import { address, fragment } from "../link/address";
import { asCopy } from "../link/mirror";
import { addition, toasted, unshared } from "../state";
import { language } from "../words/catalogue";
import { shellWords } from "../words/common";
import { shortened } from "../words/format";

/** Denser codes cannot be scanned from across a room. */
const LONGEST_QR_TEXT = 800;

export function QrCode({ text }: { text: string }): VNode {
  if (text.length > LONGEST_QR_TEXT) return <Notice>{shellWords.sharing.tooLong}</Notice>;
  const { data, size } = encode(text, { border: 4 });
  const modules = data.flatMap((line, y) => line.map((on, x) => (on ? `M${x} ${y}h1v1h-1z` : "")));
  return (
    <svg
      class="qr-code"
      viewBox={`0 0 ${size} ${size}`}
      role="img"
      aria-label={shellWords.sharing.qr}
    >
      <path d={modules.join("")} />
    </svg>
  );
}

export function Share({ onClose }: { onClose: () => void }): VNode {
  const t = shellWords.sharing;
  const [here = ""] = location.href.split("#");
  const { home, file = here } = addition.value;
  const page = home?.() ?? here;
  const { route, query } = address.value;
  const link = page + fragment({ route, query: { ...asCopy(query), lang: language.value } });
  const hosted = location.protocol.startsWith("http");
  const local = ["localhost", "127.0.0.1", "[::1]"].includes(new URL(page).hostname);
  return (
    <Dialog title={t.title} onClose={onClose}>
      {unshared.value.map((sentence) => (
        <Notice key={sentence}>{sentence}</Notice>
      ))}
      {hosted ? <QrCode text={link} /> : <Notice>{t.fromDisk}</Notice>}
      {local && <Notice>{t.localOnly}</Notice>}
      {maybeSandboxed && <Notice>{t.framed}</Notice>}
      <p class="share-link muted">{shortened(link, 240)}</p>
      <div class="row">
        <Button kind="primary" icon={Copy} label={t.copy} onClick={() => copyText(link)} />
        {hosted && !maybeSandboxed && (
          <a class="button" href={file} download="partition-explorer.html" title={t.offline}>
            <Icon shape={Download} />
            {t.download}
          </a>
        )}
        <span role="status">{toasted.value}</span>
      </div>
    </Dialog>
  );
}
