// A student's side of the room: it follows the teacher, and sends its entry until that has arrived.
import { computed, signal } from "@preact/signals";
import { readEntry } from "../../../bin/room/messages";
import { type Entry, LIMITS, type News, Refusal, type Steering } from "../../../bin/room/protocol";
import { attempt } from "../../engine/local";
import { type Address, address, addressIn, fragment } from "../../link/address";
import { ROUTES } from "../../shell/views";
import { nextSerial } from "../kept";
import { Line, post, RETRY_MILLISECONDS } from "../Line";
import { changeDevice, device } from "./device";

const PAUSE_MILLISECONDS = 1250 / LIMITS.requestsPerSecond;

export const steering = signal<Steering>({ serial: 0 });
/** What the teacher knows this device by. */
export const deviceId = signal<string>();
export const refusal = signal<Refusal>();

/** This device's entry for the present round. */
export const entry = computed<Entry | undefined>(() => {
  const last = device.value.entry;
  return last?.round === steering.value.round?.id ? last : undefined;
});

export const isDelivered = computed<boolean>(
  () => device.value.entry?.serial === device.value.accepted?.serial,
);

export const isDropped = computed<boolean>(
  () => steering.value.round?.dropped.includes(deviceId.value ?? "") ?? false,
);

/** Where the teacher has brought everyone, if that is a view of this page. */
export const meetingPlace = computed<Address | undefined>(() => {
  const { route, query } = addressIn(steering.value.place?.link ?? "");
  if (!ROUTES.some((each) => each === route)) return undefined;
  const { lang, code, starter, program } = address.value.query;
  // A call to invent leaves whatever is in a student's editor there.
  const isOpenCall = query.part === "invent" && !query.code && !query.starter;
  return { route, query: { ...query, ...(isOpenCall && { code, starter, program }), lang } };
});

let room: string | undefined;
/** Set once the server has said which round it is. */
let isSteered = false;
let isDue = false;
let isSending = false;

async function send(): Promise<void> {
  const { token, entry: sent } = device.value;
  if (isSending || !isDue || !sent || !isSteered || line.status.value !== "open") return;
  [isSending, isDue] = [true, false];
  let pause = PAUSE_MILLISECONDS;
  try {
    await post("enter", { token, room, entry: sent });
    changeDevice({ accepted: sent });
    if (refusal.value?.code === "tooFrequent") refusal.value = undefined;
  } catch (error) {
    const refused = error instanceof Refusal ? error : undefined;
    // A server that has just been restarted does not know the round yet.
    const isEarly = refused?.code === "oldRound" && sent.round === steering.value.round?.id;
    if (!isEarly && !isDelivered.value) refusal.value = refused;
    if (!refused || isEarly || refused.code === "tooFrequent" || refused.code === "full") {
      [isDue, pause] = [true, RETRY_MILLISECONDS];
    } else if (device.value.entry?.serial === sent.serial) {
      changeDevice({ entry: device.value.accepted });
    }
  }
  setTimeout(() => {
    isSending = false;
    send();
  }, pause);
}

/** Replaces this device's entry for the present round. */
export function enter(content: Omit<Entry, "round" | "serial">): void {
  const { round } = steering.value;
  if (!round) return;
  const serial = nextSerial(device.value.entry?.serial);
  const { value, error } = attempt(() => {
    if (!round.open || isDropped.value) throw new Refusal(round.open ? "dropped" : "closed");
    return readEntry({ ...content, round: round.id, serial }, round);
  });
  refusal.value = error as Refusal | undefined;
  if (error) return;
  changeDevice({ entry: value });
  isDue = true;
  send();
}

function hello(): object {
  changeDevice();
  isSteered = false;
  return { token: device.value.token, room };
}

function hear(news: News): void {
  if (!news.steering) return;
  const { round, place } = news.steering;
  const before = steering.value;
  const isReopened = round?.open && !before.round?.open;
  if (place?.id !== before.place?.id || isReopened) refusal.value = undefined;
  steering.value = news.steering;
  if (news.room) {
    [room, deviceId.value, isSteered] = [news.room, news.device, true];
    // The server may have restarted and lost this device's entry, so send it again.
    isDue = !isDelivered.value || (entry.value !== undefined && round?.open === true);
    send();
  }
  const target = meetingPlace.value;
  if (target && (place?.id !== device.value.followed || !address.value.route)) {
    changeDevice({ followed: place?.id });
    location.hash = fragment(target);
  }
}

export const line = new Line("join", hello, hear);
