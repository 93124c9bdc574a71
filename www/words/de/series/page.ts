import type en from "../../en/series/page";
import { PENTAGONAL } from "../../en/series/page";

export default {
  question: "Wie zählt man durch Ausmultiplizieren?",
  intro:
    "Auf wie viele Arten ergeben deine Briefmarken ein Porto? Schreibe für jede Sorte eine Klammer (einen Faktor), mit einer Potenz von $q$ für jeden Betrag, den sie beisteuern kann. Multipliziere aus: Der [[coefficient|Koeffizient]] von $q^n$ ist die Antwort für $n$.",
  why: [
    "Beim Ausmultiplizieren nimmst du aus jeder Klammer einen Term, auf jede mögliche Art. $q^{15}$ aus der Klammer der Fünfer heißt: drei Fünfer. Die 1 heißt: keiner. Exponenten addieren sich, also landet jede Auswahl bei der Potenz ihrer Summe, und der Koeffizient von $q^n$ zählt die Auswahlen mit Summe $n$. Das Produkt ist ihre [[generating|erzeugende Funktion]]. Für $q$ setzen wir nie eine Zahl ein; es trägt nur die Exponenten.",
    "Ein Teil $r$, der einmal vorkommen darf, hat den Faktor $1+q^r$. Bis zu $d$-mal ergibt $1+q^r+\\dots+q^{dr}$. Ohne Grenze ist es $1+q^r+q^{2r}+\\cdots = 1/(1-q^r)$, und das Produkt über alle $r$ hat die Koeffizienten $p(n)$. Faktoren mit $r > n$ ändern den Koeffizienten von $q^n$ nicht, also genügt immer ein endliches Produkt.",
    "Gib jedem Teil zusätzlich ein $z$, dann zählt der Exponent von $z$ die Teile. Bei eigenen Exponenten ist jeder Term außer der 1 ein Teil.",
    `Setze nun $z = -1$, sodass sich Möglichkeiten mit gerade und ungerade vielen Teilen aufheben. Bei verschiedenen Teilen bleibt fast nichts übrig: ${PENTAGONAL} Die Exponenten sind die verallgemeinerten Fünfeckszahlen $k(3k \\mp 1)/2$. Franklins Zug zeigt, wer sich mit wem aufhebt.`,
    "Das Briefmarkenproblem stammt aus Jochen Ziegenbalgs Kurs (2024).",
  ],
  misprints: [
    "In manchen Listen der Möglichkeiten für 85 steht $50+10+5+5+5+5$. Das sind nur 80: Es braucht fünf Fünfer.",
    "Auf manchen Arbeitsblättern erzeugt $(1+q)(1+q^2)(1+q^3)\\cdots$ die Zahlen $p(n)$. Es zählt aber nur die Partitionen in verschiedene Teile: 6 für $n = 8$, nicht 22.",
  ],
  tryThis: [
    "Die Säulen der Briefmarken sind symmetrisch: 85 und 66 haben gleich viele Möglichkeiten. Warum?",
    "Bestimme mit Teilen bis 8 den Koeffizienten von $q^8$: für verschiedene Teile, für höchstens zwei- und dreimal und ohne Grenze.",
    "Vergleiche verschiedene Teile mit ungeraden Teilen. Was fällt dir auf?",
    "Wähle bei den Partitionen „Unbegrenzt“ mit Teilen bis 85 und lies $p(85)$ ab.",
    "Wähle verschiedene Teile bis 26 und $z = -1$ und spiele ab. Welche Potenzen bleiben übrig?",
    "Gib zwei Faktoren die Exponenten 1 bis 6: Das sind zwei Würfel. Welche Augensumme ist am häufigsten? Und bei drei Würfeln?",
  ],
} satisfies typeof en;
