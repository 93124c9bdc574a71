// A response that stays open, as server-sent events.

/** A reader that is this far behind has gone. It gets the present state when it comes back. */
const MOST_WAITING_BYTES = 256_000;

export class Stream {
  /**
   * @param {import("node:http").ServerResponse} response
   * @param {() => void} onClose
   */
  constructor(response, onClose, mostWaiting = MOST_WAITING_BYTES) {
    this.response = response;
    this.mostWaiting = mostWaiting;
    response.writeHead(200, { "content-type": "text/event-stream", "cache-control": "no-store" });
    response.on("close", onClose);
  }

  /** @param {import("./protocol.js").News} news */
  send(news) {
    if (this.response.writableLength > this.mostWaiting) this.response.destroy();
    else if (!this.response.writableEnded) this.response.write(`data: ${JSON.stringify(news)}\n\n`);
  }

  /** The page then asks again. */
  end() {
    this.response.end();
  }

  /** Browsers open six connections to a host at most, so only a device's newest tab has a stream. */
  giveWay() {
    this.send({ replaced: true });
    this.end();
  }
}
