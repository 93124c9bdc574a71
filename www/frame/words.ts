import { catalogue } from "../words/catalogue";

export const words = catalogue(
  {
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
  },
  {
    intro: "Worum geht es?",
    tabs: "Teil dieser Ansicht",
    detail: "Einzelheiten",
    side: "Einstellungen und Kenngrößen",
    more: "Mehr",
    hide: "Ergebnisse verdecken",
    reveal: "Aufdecken",
    why: "Warum es funktioniert",
    tryThis: "Probier es aus",
    badValue: (key, text) =>
      `Der Wert ${key}=${text} aus dem Link ist nicht verwendbar; du siehst die Voreinstellung.`,
  },
);
