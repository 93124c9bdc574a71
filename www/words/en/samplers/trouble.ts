// Why a student's program did not run to its end. These quote what was typed, so they are plain text.
export default {
  where: (line?: number, n?: number) =>
    [line && `Line ${line}`, n && `${line ? "at" : "At"} n = ${n}`].filter(Boolean).join(", "),
  everySize: (n: number) => `Every size up to ${n} is tried, so write n in place of ${n}.`,
  syntax: ({ message }: { message: string }) => `This cannot be read as JavaScript (${message}).`,
  thrown: ({ message }: { message: string }) => `The program broke off (${message}).`,
  bracket: ({ bracket }: { bracket: string }) => `This ${bracket} has no partner.`,
  unknownName: ({ name }: { name: string }) =>
    `“${name}” is unknown. Check its spelling, or introduce it with let.`,
  ownChance: ({ name }: { name: string }) =>
    `${name} cannot be replayed, so nothing could be proved. Use roll, coin or pick.`,
  unavailable: ({ name }: { name: string }) => `${name} cannot be used in a sampler.`,
  badCall: ({ call }: { call: string }) => `${call} has no answer. Check what is in its brackets.`,
  endlessLoop: () => "This loop does not seem to end. What should make it stop?",
  endlessRecursion: () => "A function keeps calling itself and does not end.",
  timeLimit: () => "One attempt took too long, and was stopped.",
  memory: () => "The program asked for too much memory, and was stopped.",
  noFence: () =>
    "This site or browser does not let programs run. Download the page through Share, and open that file.",
};
