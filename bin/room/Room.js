// One teacher and the devices: steering goes out to all of them, and entries to the teacher alone.
import { readEntry, readSteering } from "./messages.js";
import { LIMITS, Refusal } from "./protocol.js";
import { Stream } from "./Stream.js";

/** @import { ServerResponse } from "node:http" */
/** @import { Entry, News, Steering } from "./protocol.js" */
/** @typedef {{ credit: number, since: number, stream?: Stream, entry?: Entry }} Device */

/** By then a device has all its credit again, so forgetting it gives it none. */
const IDLE_MILLISECONDS = (1000 * LIMITS.requestsAtOnce) / LIMITS.requestsPerSecond;

/** Entries that come within this time go on together, which spares the teacher's page much work. */
const GATHER_MILLISECONDS = 60;

export class Room {
  /** @type {Steering} */
  #steering = { serial: 0 };
  /** @type {Map<string, Device>} */
  #devices = new Map();
  /** @type {Stream | undefined} */
  #teacher;
  /** @type {Record<string, Entry> | undefined} */
  #gathered;

  /** @param {string} [id] absent where devices wait for a teacher */
  constructor(id) {
    this.id = id;
  }

  get joined() {
    return [...this.#devices.values()].filter(({ stream }) => stream).length;
  }

  /** @param {ServerResponse} response @param {News} news */
  lead(response, news) {
    this.#teacher?.giveWay();
    const leave = () => {
      if (this.#teacher === stream) this.#teacher = undefined;
    };
    const stream = new Stream(response, leave, 2 * LIMITS.devices * LIMITS.entryBytes);
    this.#teacher = stream;
    const entries = Object.fromEntries(
      [...this.#devices].flatMap(([id, { entry }]) => (entry ? [[id, entry]] : [])),
    );
    stream.send({ ...news, steering: this.#steering, entries, joined: this.joined });
  }

  /** @param {unknown} given */
  steer(given) {
    const steering = readSteering(given);
    if (steering.serial <= this.#steering.serial) return;
    const isNewRound = steering.round?.id !== this.#steering.round?.id;
    this.#steering = steering;
    for (const device of this.#devices.values()) {
      if (isNewRound) device.entry = undefined;
      device.stream?.send({ steering });
    }
  }

  /** @param {string} id @param {ServerResponse} response */
  join(id, response) {
    const device = this.#admit(id);
    device.stream?.giveWay();
    const stream = new Stream(response, () => {
      if (device.stream !== stream) return;
      device.stream = undefined;
      this.#teacher?.send({ joined: this.joined });
    });
    device.stream = stream;
    stream.send(this.id ? { room: this.id, device: id, steering: this.#steering } : {});
    this.#teacher?.send({ joined: this.joined });
  }

  /** @param {string} id @param {unknown} given */
  enter(id, given) {
    const device = this.#admit(id);
    const { round } = this.#steering;
    const entry = readEntry(given, round);
    if (round?.dropped.includes(id)) throw new Refusal("dropped");
    // A repeat, or a request that was overtaken: what it says has been counted.
    if (device.entry && entry.serial <= device.entry.serial) return;
    if (!round?.open) throw new Refusal("closed");
    device.entry = entry;
    if (!this.#gathered) setTimeout(() => this.#passOn(), GATHER_MILLISECONDS);
    this.#gathered ??= {};
    this.#gathered[id] = entry;
  }

  #passOn() {
    this.#teacher?.send({ entries: this.#gathered });
    this.#gathered = undefined;
  }

  /** Keeps the streams alive, and frees the places of devices that have left nothing. @param {News} news */
  beat(news) {
    this.#teacher?.send(news);
    for (const [id, { stream, entry, since }] of this.#devices) {
      stream?.send({});
      if (!stream && !entry && Date.now() - since > IDLE_MILLISECONDS) this.#devices.delete(id);
    }
  }

  /** Everyone asks again, and is sent to the room that is right by then. */
  empty() {
    this.#teacher?.end();
    for (const { stream } of this.#devices.values()) stream?.end();
  }

  /** Finds the device a place, and charges it one request. @param {string} id */
  #admit(id) {
    const now = Date.now();
    const device = this.#devices.get(id) ?? { credit: LIMITS.requestsAtOnce, since: now };
    if (!this.#devices.has(id) && this.#devices.size >= LIMITS.devices) {
      throw new Refusal("full", LIMITS.devices);
    }
    this.#devices.set(id, device);
    const earned = (Math.max(0, now - device.since) / 1000) * LIMITS.requestsPerSecond;
    device.credit = Math.min(LIMITS.requestsAtOnce, device.credit + earned);
    device.since = now;
    if (device.credit < 1) throw new Refusal("tooFrequent", LIMITS.requestsPerSecond);
    device.credit -= 1;
    return device;
  }
}
