// The present state as a link and a QR code, and the page itself as a file.
import { Copy, Download } from "lucide";
import type { VNode } from "preact";
import { encode } from "uqr";
import { Button } from "../controls/Button";
import { Dialog } from "../controls/Dialog";
import { Icon } from "../controls/Icon";
import { Notice } from "../controls/Notice";
import { copyText } from "../export/clipboard";
import { maybeSandboxed } from "../export/framed";
import { address, fragment } from "../link/address";
import { toasted } from "../state/announce";
import { catalogue } from "../words/catalogue";
import { shortened } from "../words/format";

/** Denser codes cannot be scanned from across a room. */
const LONGEST_QR_TEXT = 800;

const words = catalogue(
  {
    title: "Share what you see",
    copy: "Copy link",
    qr: "QR code of the link",
    tooLong: "This link is too long for a QR code. Copy it instead.",
    fromDisk:
      "This page is open from a file on this computer, so its link works only here. For a class, put the file on a web server; then this window shows a QR code. Computers can also open the file itself, but iPads and phones often cannot. The part from # onwards works with every copy.",
    localOnly:
      "This address works only on this computer. To reach other devices on your network, start the server with --host and open the address it prints.",
    framed: "To download the page, open this link in a tab of its own.",
    download: "Download the page",
    offline: "The whole explorer is one file, and works without a network.",
  },
  {
    title: "Teile, was du siehst",
    copy: "Link kopieren",
    qr: "QR-Code des Links",
    tooLong: "Dieser Link ist zu lang für einen QR-Code. Kopiere ihn stattdessen.",
    fromDisk:
      "Diese Seite wurde aus einer Datei auf diesem Computer geöffnet; der Link funktioniert also nur hier. Lege die Datei für eine Klasse auf einen Webserver; dann erscheint hier ein QR-Code. Computer können auch die Datei selbst öffnen, iPads und Handys oft nicht. Der Teil ab # passt zu jeder Kopie.",
    localOnly:
      "Diese Adresse funktioniert nur auf diesem Computer. Für andere Geräte im Netz starte den Server mit --host und öffne die Adresse, die er ausgibt.",
    framed: "Um die Seite herunterzuladen, öffne diesen Link in einem eigenen Tab.",
    download: "Seite herunterladen",
    offline: "Der ganze Explorer ist eine einzige Datei und läuft auch ohne Netz.",
  },
);

function QrCode({ text }: { text: string }): VNode {
  if (text.length > LONGEST_QR_TEXT) return <Notice>{words().tooLong}</Notice>;
  const { data, size } = encode(text, { border: 4 });
  const modules = data.flatMap((line, y) => line.map((on, x) => (on ? `M${x} ${y}h1v1h-1z` : "")));
  return (
    <svg class="qr-code" viewBox={`0 0 ${size} ${size}`} role="img" aria-label={words().qr}>
      <path d={modules.join("")} />
    </svg>
  );
}

export function Share({ onClose }: { onClose: () => void }): VNode {
  const t = words();
  const page = location.href.split("#")[0];
  const link = page + fragment(address.value);
  const hosted = location.protocol.startsWith("http");
  const local = ["localhost", "127.0.0.1", "[::1]"].includes(location.hostname);
  return (
    <Dialog title={t.title} onClose={onClose}>
      {hosted ? <QrCode text={link} /> : <Notice>{t.fromDisk}</Notice>}
      {local && <Notice>{t.localOnly}</Notice>}
      {maybeSandboxed && <Notice>{t.framed}</Notice>}
      <p class="share-link">{shortened(link, 240)}</p>
      <div class="row">
        <Button kind="primary" icon={Copy} label={t.copy} onClick={() => copyText(link)} />
        {hosted && !maybeSandboxed && (
          <a class="button" href={page} download="partition-explorer.html" title={t.offline}>
            <Icon shape={Download} />
            {t.download}
          </a>
        )}
        <span role="status">{toasted.value}</span>
      </div>
    </Dialog>
  );
}
