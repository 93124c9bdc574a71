// What the room's server and its pages say to each other. docs/room.md explains it.

export const LIMITS = {
  devices: 400,
  connections: 2000,
  requestsPerSecond: 5,
  requestsAtOnce: 20,
  entryBytes: 16_000,
  steeringBytes: 64_000,
  linkCharacters: 12_000,
  textCharacters: 500,
  n: 12,
  share: 1000,
  inventedDraws: 100_000,
};

/** A stream is never silent for longer, so that a page can tell when it has been cut. */
export const HEARTBEAT_MILLISECONDS = 5000;

/** The page without the room, for Share's download. */
export const PLAIN_PAGE = "/partition-explorer.html";

/** Why a request is refused. Some causes come with a number. */
export const CAUSES = {
  otherSite: () => "The room takes no request from another site’s page.",
  otherName: () => "The room does not answer to this name. Use the address on the projector.",
  noKey: () => "This is not the room’s key. Open the Teacher link that the command printed last.",
  malformed: () => "The room cannot read what was sent. Reload the page.",
  tooLarge: (/** @type {number} */ most) => `This is too large to send: at most ${most} bytes.`,
  tooLong: (/** @type {number} */ most) => `This is too long to send: at most ${most} characters.`,
  tooFrequent: (/** @type {number} */ most) => `A device may send ${most} times a second.`,
  full: (/** @type {number} */ most) => `The room is full: it takes ${most} devices.`,
  noRoute: () => "Only a view of this page can be opened on the students’ devices.",
  oldRound: () => "This was meant for an earlier round, and is not counted.",
  closed: () => "The round was closed before this arrived, so it is not counted.",
  dropped: () => "The teacher has taken this device’s entries out of the round.",
  noPartition: (/** @type {number} */ n) => `This round takes only partitions of ${n}.`,
  overShare: (/** @type {number} */ most) => `A device’s share of this round is ${most}.`,
};

/** @typedef {keyof typeof CAUSES} Cause */

export class Refusal extends Error {
  /** @param {Cause} code */
  constructor(code, number = 0) {
    super(CAUSES[code](number));
    this.code = code;
    this.number = number;
  }
}

/**
 * @typedef {import("./messages.js").Draws} Draws
 * @typedef {import("./messages.js").Question} Question
 * @typedef {import("./messages.js").RoundState} RoundState
 * @typedef {import("./messages.js").Round} Round
 * @typedef {import("./messages.js").Steering} Steering
 * @typedef {import("./messages.js").Entry} Entry
 * @typedef {import("./checks.js").Rows} Rows
 *
 * @typedef {object} News a line of a stream
 * @property {Steering} [steering]
 * @property {true} [replaced] another tab has taken this stream's place
 * @property {string} [room] to a device: the room to ask for after a restart
 * @property {string} [device] to a device: what the teacher knows it by
 * @property {Record<string, Entry>} [entries] to the teacher, by device
 * @property {number} [joined] to the teacher
 * @property {{ url: string, network?: string }[]} [addresses] to the teacher
 */
