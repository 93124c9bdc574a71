export default {
  intro: "What is this about?",
  tabs: "Part of this view",
  detail: "Details",
  side: "Settings and facts",
  more: "More",
  hide: "Hide results",
  reveal: "Reveal",
  why: "Why it works",
  tryThis: "Try this",
  badValue: (key: string, text: string) =>
    `The link’s value ${key}=${text} could not be used, so the default is shown.`,
};
