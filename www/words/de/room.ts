import type en from "../en/room";
import { counted, whole } from "../format";

const draws = (count: number): string => counted(count, "Ziehung", "Ziehungen");

export default {
  room: "Der Raum",
  causes: {
    otherSite: () => "Der Raum nimmt keine Anfrage von einer fremden Website an.",
    otherName: () => "Unter diesem Namen antwortet der Raum nicht. Nimm die Adresse vom Beamer.",
    noKey: () =>
      "Das ist nicht der Schlüssel des Raums. Öffne den Teacher-Link, den der Befehl zuletzt ausgegeben hat.",
    malformed: () => "Der Raum kann das Gesendete nicht lesen. Lade die Seite neu.",
    tooLarge: (most) => `Das ist zu groß zum Senden: höchstens ${whole(most)} Bytes.`,
    tooLong: (most) => `Das ist zu lang zum Senden: höchstens ${whole(most)} Zeichen.`,
    tooFrequent: (most) => `Ein Gerät darf ${most}-mal je Sekunde senden.`,
    full: (most) => `Der Raum ist voll: Er fasst ${most} Geräte.`,
    noRoute: () => "Auf den Geräten der Klasse lässt sich nur eine Ansicht dieser Seite öffnen.",
    oldRound: () => "Das war für eine frühere Runde gedacht und zählt nicht.",
    closed: () => "Die Runde war schon beendet, als das ankam; es zählt nicht.",
    dropped: () => "Die Lehrkraft hat die Beiträge dieses Geräts aus der Runde genommen.",
    noPartition: (n) => `Diese Runde nimmt nur Partitionen von ${n} an.`,
    overShare: (most) => `In dieser Runde darf ein Gerät höchstens ${draws(most)} senden.`,
  },
  connecting: "Verbinde …",
  otherTab: "Der Raum ist in einem anderen Tab offen. Tippe hier, um diesen zu nutzen.",
  device: (tag) => `Gerät ${tag}`,
  draws,
  closed: "Die Runde ist beendet.",
  running: (sampler) => `Ist „${sampler}“ fair? Jedes Gerät zieht.`,
  tasks: {
    picks: (n) => `Wähle im Kopf zufällig eine Partition von ${n}.`,
    dice: (n) => `Erwürfle eine Partition von ${n}.`,
    coins: (n) => `Wirf mit einer Münze eine Partition von ${n}.`,
    invented: (n) => `Wer hat ein faires Verfahren für ${n} erfunden?`,
  },
  how: {
    picks: "Wähle so zufällig, wie du kannst, und tippe auf deinem Gerät auf diese Zeile.",
    dice: (n) =>
      `Beginne mit ${n} Kästchen. Würfle${n > 6 ? ` (mindestens ${n} Seiten)` : ""} und schneide so viele als Teil ab; sind weniger übrig, würfle neu. Ist keines mehr übrig, tippe auf deine Zeile.`,
    invented:
      "Starte dein Programm auf deinem Gerät. Anzahlen und Verteilung kommen hierher, dein Code nicht.",
  },

  waiting: "Warte auf die Lehrkraft",
  inRoom: "Du bist im Raum",
  asked: "Dieser Schritt ist gefragt",
  runIt: "Jeder Lauf wird gesendet",
  sending: "Sende …",
  arrived: "An die Lehrkraft gesendet",
  keptForLater: "Keine Verbindung. Wird später gesendet.",
  back: "Zurück zur Klasse",
  you: "Du",
  yours: (made, share, all) => `Du: ${whole(made)} von ${whole(share)} · Klasse: ${whole(all)}`,
  drawOne: "Einmal ziehen",
  drawAll: (share) => `Alle ${whole(share)} ziehen`,

  serverLost:
    "Der Server antwortet nicht. Falls er beendet wurde, starte denselben Befehl neu: Die Runde bleibt hier erhalten.",
  joined: (devices) => `${whole(devices)} dabei`,
  bring: "Alle hierher holen",
  brought: (devices) => `Auf ${counted(devices, "Gerät", "Geräten")} geöffnet.`,
  collect: "Ziehungen sammeln",
  ask: "Schritt abfragen",
  reveal: "Antworten zeigen",
  sent: (devices) => counted(devices, "Beitrag", "Beiträge"),
  answered: (devices) => counted(devices, "Antwort", "Antworten"),
  toRound: "Zur Runde",
  close: "Runde beenden",
  reopen: "Wieder öffnen",
  thisRound: "Mehr zu dieser Runde",
  download: "Als CSV speichern",
  downloadBefore: "Vorige Runde speichern",
  dropOne: "Beiträge eines Geräts streichen",
  discard: "Runde löschen",
  pooled: (all, devices) => `${draws(all)} von ${counted(devices, "Gerät", "Geräten")}`,
  samplers: (count) => `${whole(count)} Verfahren`,

  invitation: "Scannen und mitmachen",
  network: "Das Netz, in dem die Klasse ist",
  noNetwork:
    "Dieser Computer ist in keinem Netz. Verbinde ihn mit dem WLAN der Klasse, dann erscheint hier der Code.",
  loopback: "Diese Adresse gilt nur auf diesem Computer. Starte den Befehl ohne --host.",
  nobody: "Niemand kommt hinein?",
  advice: {
    sameNetwork: "Sind alle im selben WLAN wie dieser Computer, ohne VPN?",
    otherAddress: "Wähle oben ein anderes Netz.",
    firewall: "Erlaube „node“ in der Firewall dieses Computers eingehende Verbindungen.",
    isolated:
      "Schul- und Gast-WLAN trennen Geräte oft voneinander. Hol alle in einen eigenen Hotspot oder Router.",
  },
  byHand: "Stattdessen von Hand zählen",

  source: "Woher die Ziehungen kommen",
  sources: {
    picks: ["Von Hand gewählt", "Wählen Menschen fair?"],
    dice: ["Echte Würfel", "Algorithmus 1"],
    coins: ["Echte Münzen", "Algorithmus 5"],
    sampler: ["Ein Verfahren auf jedem Gerät", "mit eigenem Startwert"],
    invented: ["Erfundene Verfahren", "nebeneinander"],
  },
  share: "Ziehungen je Gerät",
  sampler: "Verfahren",
  start: "Runde starten",
  dropping: "Nur Geräte mit Haken zählen. Alle sehen den Namen ihres Geräts unten am Bildschirm.",
  nothingYet: "Noch ist nichts angekommen.",

  prediction: "Vermutung",
  firstTry: "Erster Versuch",
  byNow: "Inzwischen",
  markRight: "Richtige Antwort markieren",
  right: "Richtig",
  yes: "Ja",
  no: "Nein",
  found: (count) => `${whole(count)} gefunden`,
  inWords: "In Worten",
  unreadable: "Nicht lesbar",
  others: "Andere",
  pickRead: (texts) =>
    `${counted(texts, "Text", "Texte")} lesen und auswählen (vorher den Beamer abdunkeln)`,
  pickCovered: (texts) => `Aus ${counted(texts, "verdeckten Text", "verdeckten Texten")} auswählen`,
  covered: (place, length) => `Text ${place} (${whole(length)} Zeichen)`,
  csv: { device: "Gerät", seed: "Startwert", law: "exakte Verteilung", all: "Alle" },
} satisfies typeof en;
