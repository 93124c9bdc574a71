import { catalogue } from "../words/catalogue";

export const shellWords = catalogue(
  {
    groups: { see: "See", count: "Count", sample: "Sample", learn: "Learn" },
    views: "Views",
    menu: "Menu",
    skip: "Skip to the content",
    otherLanguage: "Deutsch",
    theme: (dark: boolean): string => (dark ? "Light theme" : "Dark theme"),
    present: "Present",
    stopPresenting: "End the presentation",
    presentingHint: "Page Down and Page Up step through. Esc ends the presentation.",
    share: "Share",
    about: "About and sources",
    badLanguage: (text: string) => `The link asks for the language “${text}”; there are en and de.`,
    noSuchView: (route: string) => `There is no view “${route}”, so here is the first one.`,
    broken: "This view ran into a fault and could not be drawn.",
    reset: "Open it afresh",
    withoutWorkers:
      "Background work is blocked here, so the page stands still during a long calculation, and Stop has to wait.",
  },
  {
    groups: { see: "Sehen", count: "Zählen", sample: "Ziehen", learn: "Lernen" },
    views: "Ansichten",
    menu: "Menü",
    skip: "Zum Inhalt springen",
    otherLanguage: "English",
    theme: (dark) => (dark ? "Helles Design" : "Dunkles Design"),
    present: "Präsentieren",
    stopPresenting: "Präsentation beenden",
    presentingHint: "Bild ab und Bild auf schalten weiter. Esc beendet die Präsentation.",
    share: "Teilen",
    about: "Info und Quellen",
    badLanguage: (text) => `Der Link verlangt die Sprache „${text}“; es gibt en und de.`,
    noSuchView: (route) => `Eine Ansicht „${route}“ gibt es nicht; hier ist die erste.`,
    broken: "In dieser Ansicht ist ein Fehler aufgetreten.",
    reset: "Neu öffnen",
    withoutWorkers:
      "Rechnen im Hintergrund ist hier gesperrt. Bei einer langen Rechnung steht die Seite deshalb still, und auch Stopp muss warten.",
  },
);
