// The room. These words are not in the static page.
import { CAUSES, type Cause } from "../../../bin/room/protocol";
import { counted, whole } from "../format";

const draws = (count: number): string => counted(count, "draw", "draws");

export default {
  room: "The room",
  causes: CAUSES as Record<Cause, (number: number) => string>,
  connecting: "Connecting…",
  otherTab: "The room is open in another tab. Tap here to use this one.",
  device: (tag: string) => `Device ${tag}`,
  draws,
  closed: "The round is closed.",
  closeToJudge:
    "While more draws can come, the verdict is cautious. Close the round for the exact one, and to see our class among a thousand fair ones.",
  running: (sampler: string) => `Is ${sampler} fair? Every device draws.`,
  tasks: {
    picks: (n: number) => `Pick a partition of ${n} at random, in your head.`,
    dice: (n: number) => `Make a partition of ${n} with a real die.`,
    coins: (n: number) => `Make a partition of ${n} with a real coin.`,
    invented: (n: number) => `Who has invented a fair sampler for ${n}?`,
  },
  how: {
    picks: "Choose as randomly as you can, and tap that row on your device.",
    dice: (n: number) =>
      `Start with ${n} cells. Roll${n > 6 ? ` a die with at least ${n} faces` : ""}, and cut off that many as a part. Ignore a roll that is too large. When no cell is left, tap your row.`,
    invented: "Press Run on your device. Its counts and its law come here; your code does not.",
  },

  // A student's bar and table
  waiting: "Waiting for the teacher",
  inRoom: "You are in the room",
  staysHere: "Taps here are not sent",
  asked: "Your teacher asks this step",
  runIt: "Run sends your result",
  sending: "Sending…",
  arrived: "Sent to the teacher",
  keptForLater: "No connection. It will be sent later.",
  back: "Back to the class",
  you: "You",
  yours: (made: number, share: number, all: number) =>
    `You: ${whole(made)} of ${whole(share)} · class: ${whole(all)}`,
  drawOne: "Draw one",
  drawAll: (share: number) => `Draw all ${whole(share)}`,

  // The teacher's bar
  serverLost:
    "The server does not answer. If it has stopped, start the same command again: the round is kept here.",
  joined: (devices: number) => `${whole(devices)} joined`,
  bring: "Bring everyone here",
  brought: (devices: number) => `Opened on ${counted(devices, "device", "devices")}.`,
  collect: "Collect draws",
  collectPicks: "Collect everyone’s picks",
  backTo: (step: string) => `Back to ${step}`,
  ask: "Ask this step",
  reveal: "Reveal the answers",
  sent: (devices: number) => `${whole(devices)} sent`,
  answered: (devices: number) => `${whole(devices)} answered`,
  toRound: "Go to the round",
  close: "Close the round",
  reopen: "Reopen",
  thisRound: "More for this round",
  download: "Download as CSV",
  downloadBefore: "Download the round before",
  dropOne: "Drop a device’s entries",
  discard: "Delete the round",
  pooled: (all: number, devices: number) =>
    `${draws(all)} from ${counted(devices, "device", "devices")}`,
  samplers: (count: number) => counted(count, "sampler", "samplers"),
  cost: (choices: string, usesCounts = false) =>
    `choices: ${choices}${usesCounts ? ", p or P" : ""}`,

  invitation: "Scan to join",
  network: "The network that the class is on",
  noNetwork: "This computer is on no network. Join the class’s Wi-Fi, and the code appears here.",
  loopback: "This address works only on this computer. Start the command without --host.",
  nobody: "Nobody gets in?",
  advice: {
    sameNetwork: "Is everyone on the same Wi-Fi as this computer, with no VPN?",
    otherAddress: "Choose another network above.",
    firewall: "Let “node” accept connections in this computer’s firewall.",
    isolated:
      "School and guest Wi-Fi often keep devices apart. Put everyone on a hotspot or a router of your own.",
  },
  byHand: "Tally by hand instead",

  source: "Where the draws come from",
  sources: {
    picks: ["Picks by hand", "Are people a fair sampler?"],
    dice: ["Real dice", "Algorithm 1"],
    coins: ["Real coins", "Algorithm 5"],
    sampler: ["A sampler on each device", "the computer draws"],
    invented: ["Invented samplers", "side by side"],
  },
  share: "Draws per device",
  sampler: "Sampler",
  start: "Start the round",
  dropping: "Only ticked devices count. Each student sees their device’s name at the bottom.",
  nothingYet: "Nothing has come in yet.",

  prediction: "Prediction",
  firstTry: "First try",
  byNow: "By now",
  markRight: "Mark the right answer",
  right: "Right",
  yes: "Yes",
  no: "No",
  found: (count: number) => `${whole(count)} found`,
  inWords: "In words",
  unreadable: "Not readable",
  others: "Others",
  pickRead: (texts: number) =>
    `Read ${counted(texts, "text", "texts")} and pick (blank the projector first)`,
  pickCovered: (texts: number) => `Pick from ${counted(texts, "covered text", "covered texts")}`,
  covered: (place: number, length: number) =>
    `Text ${place} (${counted(length, "character", "characters")})`,
  csv: { device: "Device", seed: "Seed", law: "exact law", all: "All" },
};
