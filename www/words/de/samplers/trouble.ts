import type en from "../../en/samplers/trouble";

export default {
  where: (line, n) =>
    [line && `Zeile ${line}`, n && `${line ? "bei" : "Bei"} n = ${n}`].filter(Boolean).join(", "),
  everySize: (n) => `Jede Größe bis ${n} wird geprüft; schreib also n statt ${n}.`,
  syntax: ({ message }) => `Das lässt sich nicht als JavaScript lesen (${message}).`,
  thrown: ({ message }) => `Das Programm ist abgebrochen (${message}).`,
  bracket: ({ bracket }) => `Zu dieser Klammer ${bracket} fehlt das Gegenstück.`,
  unknownName: ({ name }) =>
    `„${name}“ ist unbekannt. Prüfe die Schreibweise, oder führe den Namen mit let ein.`,
  ownChance: ({ name }) =>
    `${name} lässt sich nicht wiederholen, also wäre nichts zu beweisen. Nimm roll, coin oder pick.`,
  unavailable: ({ name }) => `${name} lässt sich in einem Verfahren nicht benutzen.`,
  badCall: ({ call }) => `${call} hat keine Antwort. Prüfe, was in den Klammern steht.`,
  endlessLoop: () => "Diese Schleife scheint nicht zu enden. Was soll sie anhalten?",
  endlessRecursion: () => "Eine Funktion ruft sich immer wieder selbst auf und endet nicht.",
  timeLimit: () => "Ein Versuch hat zu lange gedauert und wurde gestoppt.",
  memory: () => "Das Programm wollte zu viel Speicher und wurde gestoppt.",
  noFence: () =>
    "Diese Website oder dieser Browser lässt keine Programme laufen. Lade die Seite über Teilen herunter und öffne die Datei.",
} satisfies typeof en;
