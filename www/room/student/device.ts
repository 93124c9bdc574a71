// What makes a browser one device, in all its tabs and after a reload.
import { signal } from "@preact/signals";
import type { Entry } from "../../../bin/room/protocol";
import { keep, kept, parsed, randomName, written } from "../kept";

const NAME = "room-device";

export interface Device {
  /** Its secret. The teacher sees only a hash of it. */
  token: string;
  /** The place that it was last brought to. */
  followed?: string;
  entry?: Entry;
  /** The last entry that the server took. */
  accepted?: Entry;
}

/** Where storage is blocked, the window's name still outlasts a reload. */
const read = (): Device | undefined => kept<Device>(NAME) ?? parsed<Device>(window.name);

export const device = signal<Device>({ token: randomName() });

export function changeDevice(change: Partial<Device> = {}): void {
  device.value = { ...device.peek(), ...read(), ...change };
  if (!keep(NAME, device.peek())) window.name = written(device.peek());
}
