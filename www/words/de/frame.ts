import type en from "../en/frame";

export default {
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
} satisfies typeof en;
