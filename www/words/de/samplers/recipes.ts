import type en from "../../en/samplers/recipes";

export default {
  slice:
    "Schneide einen Teil ab: Jede Größe von 1 bis zum ganzen Rest ist gleich wahrscheinlich. Wiederhole das, bis nichts mehr übrig ist.",
  "corner-walk":
    "Beginne mit nichts. Lege ein Kästchen nach dem anderen in eine freie Ecke; alle freien Ecken sind gleich wahrscheinlich.",
  "largest-first":
    "Wähle die Teile vom größten an. Jede Möglichkeit zählt so oft, wie man von dort aus fertig werden kann.",
  "nijenhuis-wilf":
    "Sind $m$ Kästchen übrig, hänge $j$-mal den Teil $d$ an, gewählt mit dem Gewicht $d\\cdot p(m-jd)$. Am Ende wird sortiert.",
  "coin-flip":
    "Wirf für jedes Kästchen nach dem ersten eine Münze: Kopf verlängert die Zeile, Zahl beginnt eine neue. Wird eine Zeile länger als die darüber, fang von vorn an.",
  unrank:
    "Zähle die Partitionen, zieh fair einen Index und rechne Teil für Teil aus, zu welcher Partition er gehört.",
  reject:
    "Zieh mit Algorithmus 4, ohne auf die Regeln zu achten. Verwirf das Ergebnis, wenn es eine verletzt.",
  boltzmann:
    "Wähle ein $x$ zwischen 0 und 1. Jeder Teil $i \\ge 2$ kommt mit der Wahrscheinlichkeit $x^{ij}$ mindestens $j$-mal vor. Fehlen $k$ Kästchen, fülle mit der Wahrscheinlichkeit $x^k$ mit Einsen auf; sonst fang von vorn an.",
  plancherel:
    "Mische die Zahlen von 1 bis $n$. Jede kommt in die oberste Zeile und verdrängt die nächstgrößere in die Zeile darunter. Die Form ist das Ergebnis.",
  "composition-exact":
    "Wähle die Einträge der Reihe nach. Jede Möglichkeit zählt so oft, wie man von dort aus fertig werden kann.",
  "composition-bars":
    "Setze $k-1$ Striche auf $n+k-1$ Plätze. Die Kästchen dazwischen sind die Einträge. Ist einer größer als $r$, fang von vorn an.",
  "composition-marginal":
    "Zieh jeden Eintrag außer dem letzten nach der Verteilung eines einzelnen Eintrags, als wären die anderen egal; übersteigt er den Rest, zieh ihn neu. Der letzte bekommt den Rest. Ist der größer als $r$, fang von vorn an.",
  "composition-triangle":
    "Die Abkürzung, ohne zu zählen. Das Gewicht eines Eintrags schätzt die Fortsetzungen: 1, 2, 3, …, 3, 2, 1, wenn er den anderen 0 bis $(k-1)r$ übrig lässt. Für $k=3$ stimmt die Schätzung genau.",
} satisfies typeof en;
