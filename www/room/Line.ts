// The connection to the room's server, which mends itself.
import { signal } from "@preact/signals";
import { HEARTBEAT_MILLISECONDS, type News, Refusal } from "../../bin/room/protocol";

const SILENT_MILLISECONDS = 2.5 * HEARTBEAT_MILLISECONDS;
export const RETRY_MILLISECONDS = 1000;

/** Throws a `Refusal` if the server turns it down, and something else if it is not reached. */
export async function post(
  name: string,
  body: object,
  signal = AbortSignal.timeout(SILENT_MILLISECONDS),
): Promise<Response> {
  const headers = { "content-type": "application/json" };
  const request = { method: "POST", headers, body: JSON.stringify(body), signal };
  const response = await fetch(`/room/${name}`, request);
  if (response.ok) return response;
  const { code, number } = await response.json();
  throw new Refusal(code, number);
}

/** `EventSource` could carry a key only in its address. */
async function* eventsOf({ body }: Response): AsyncGenerator<News> {
  const reader = (body as NonNullable<typeof body>).getReader();
  const decoder = new TextDecoder();
  let rest = "";
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    const events = (rest + decoder.decode(piece.value, { stream: true })).split("\n\n");
    rest = events.pop() ?? "";
    for (const event of events) yield JSON.parse(event.slice("data: ".length));
  }
}

type Status = "starting" | "open" | "lost" | "replaced" | Refusal;

export class Line {
  readonly status = signal<Status>("starting");
  private control: AbortController | undefined;
  private timer: number | undefined;
  private heardAt = 0;

  constructor(
    private readonly name: "lead" | "join",
    /** `afresh` is set where another tab may have had the line meanwhile. */
    private readonly hello: (afresh: boolean) => object,
    private readonly hear: (news: News) => void,
  ) {}

  /** Holds the line until the returned function is called. */
  hold = (): (() => void) => {
    const held = new AbortController();
    // A phone that slept has lost its stream without being told, and a tab that is used gets it back.
    const wake = (): void => {
      const isStale = Date.now() - this.heardAt > 1.5 * HEARTBEAT_MILLISECONDS;
      const status = this.status.value;
      if (
        !document.hidden &&
        (status === "replaced" || (isStale && !(status instanceof Refusal)))
      ) {
        this.connect();
      }
    };
    for (const event of ["visibilitychange", "online", "pointerdown", "keydown"]) {
      addEventListener(event, wake, { capture: true, signal: held.signal });
    }
    this.status.value = "starting";
    this.connect();
    return () => {
      held.abort();
      this.hangUp();
    };
  };

  connect = async (): Promise<void> => {
    this.hangUp();
    const control = new AbortController();
    this.control = control;
    const afresh = this.status.value === "starting" || this.status.value === "replaced";
    if (afresh) this.status.value = "starting";
    const expectMore = (): void => {
      this.heardAt = Date.now();
      clearTimeout(this.timer);
      this.timer = window.setTimeout(() => control.abort(), SILENT_MILLISECONDS);
    };
    let end: Status = "lost";
    try {
      expectMore();
      for await (const news of eventsOf(
        await post(this.name, this.hello(afresh), control.signal),
      )) {
        expectMore();
        this.status.value = "open";
        if (news.replaced) end = "replaced";
        else this.hear(news);
      }
    } catch (error) {
      if (error instanceof Refusal) end = error;
    }
    if (this.control !== control) return;
    this.hangUp();
    this.status.value = end;
    if (end === "replaced" || (end instanceof Refusal && end.code === "noKey")) return;
    // At random, so that a class does not come back all in one instant.
    this.timer = window.setTimeout(this.connect, RETRY_MILLISECONDS * (0.5 + Math.random()));
  };

  private hangUp(): void {
    clearTimeout(this.timer);
    this.control?.abort();
    this.control = undefined;
  }
}
