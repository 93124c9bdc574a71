import type en from "../en/odds";
import { counted, listed } from "../format";

export default {
  form: "Schreibe „fair“, „even“ oder ein Diagramm, einen Doppelpunkt und seine Gewichte, etwa 2:2,1;2,1:1,3,1.",
  tooHigh: (parts, top) => `Von ${parts} führt kein Schritt weiter: Bei ${top} ist Schluss.`,
  twice: (parts) => `${parts} kommt zweimal vor.`,
  miscounted: (parts, corners, given) =>
    `${parts} braucht ${counted(corners, "Gewicht", "Gewichte")}, eines je freie Ecke, und hat ${given}.`,
  allZero: (parts) => `Bei ${parts} muss mindestens ein Gewicht größer als 0 sein.`,
  fair: (level, share) => `**Ebene ${level} ist exakt fair**: Jedes Diagramm hat ${share}.`,
  lower: (level) => `Beginne mit Ebene ${level}.`,
  amiss: (parts, chance, tooMuch, share) =>
    `**Diagramm ${parts}** bekommt ${chance}, ${tooMuch ? "mehr" : "weniger"} als den fairen Anteil ${share}.`,
  below: (parts) =>
    `Seine Wanderer kommen von ${parts.length > 1 ? "" : "Diagramm "}${listed(parts)}.`,
} satisfies typeof en;
