// Who gets into which room.
//
// A restarted server has a new key and cannot know the last one. But a room's id is the hash of its
// key, and devices ask for the id they had. So an earlier key brings back its own room and no other.
// Once the printed key is used, its room is the only one.
import { createHash, randomBytes } from "node:crypto";
import { Refusal } from "./protocol.js";
import { Room } from "./Room.js";

const MOST_RESUMED = 4;

/** @param {string} secret */
export const publicName = (secret) =>
  createHash("sha256").update(secret).digest("hex").slice(0, 24);

export class Admission {
  key = randomBytes(16).toString("base64url");
  #printed = publicName(this.key);
  #waiting = new Room();
  /** @type {Map<string, Room>} */
  #rooms = new Map();

  get rooms() {
    return [this.#waiting, ...this.#rooms.values()];
  }

  /** @param {string} key @param {boolean} mayResume */
  forTeacher(key, mayResume) {
    const id = publicName(key);
    const known = this.#rooms.get(id);
    if (known) return known;
    if (id === this.#printed) {
      for (const room of this.#rooms.values()) room.empty();
      this.#rooms.clear();
    } else if (!mayResume || this.#rooms.has(this.#printed) || this.#rooms.size >= MOST_RESUMED) {
      throw new Refusal("noKey");
    }
    const room = new Room(id);
    this.#rooms.set(id, room);
    this.#waiting.empty();
    return room;
  }

  /** @param {string | undefined} id the room that the device was in; a newcomer joins the class */
  forDevice(id) {
    const fullest = () => [...this.#rooms.values()].sort((a, b) => b.joined - a.joined)[0];
    return (
      this.#rooms.get(this.#printed) ?? (id ? this.#rooms.get(id) : fullest()) ?? this.#waiting
    );
  }
}
