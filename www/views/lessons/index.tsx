import "./style.css";
import { Printer } from "lucide";
import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { Button } from "../../controls";
import { attempt } from "../../engine/local";
import { printPage } from "../../export/framed";
import { Frame } from "../../frame/Frame";
import { address, replaceAddress } from "../../link/address";
import { choiceParam, numberParam, optionalParam } from "../../link/params";
import type { QueryOf } from "../../link/routes";
import { useLink } from "../../link/useLink";
import { toast } from "../../state";
import { Contents } from "./Contents";
import { type Lesson, type Place, placesOf } from "./lesson";
import { lessonLink, stepAddress } from "./links";
import { Plan } from "./Plan";
import { lessons } from "./paths";
import { Recap } from "./Recap";
import { Worksheet } from "./Worksheet";
import { words as t } from "./words";

const SHEETS = { work: Worksheet, answers: Plan, recap: Recap };

const params = {
  lesson: optionalParam(choiceParam(lessons.map(({ id }) => id) as [Lesson["id"]])),
  step: numberParam(1, { min: 1 }),
  sheet: optionalParam(choiceParam(["work", "answers", "recap", "teacher"])),
};

declare module "../../link/routes" {
  interface Routes {
    lessons: QueryOf<typeof params>;
  }
}

/** A step happens in its view, so its link leads on there. */
function OnToStep({ lesson }: { lesson: Lesson }): null {
  const { step = "1" } = address.value.query;
  useLayoutEffect(() => {
    const places = placesOf(lesson);
    const number = attempt(() => params.step.read(step)).value;
    const place = places[Math.min(number ?? 1, places.length) - 1] as Place;
    if (place.number !== number) toast(t.noSuchStep(places.length, place.number));
    replaceAddress(stepAddress(place));
  }, [lesson, step]);
  return null;
}

export default function Lessons(): VNode {
  const [{ lesson: id, sheet }] = useLink(params);
  const lesson = lessons.find((each) => each.id === id);
  if (!lesson || sheet === "teacher") {
    return (
      <Frame text={sheet === "teacher" ? t.teacher : t.page}>
        <Contents teacher={sheet === "teacher"} />
      </Frame>
    );
  }
  if (!sheet) return <OnToStep lesson={lesson} />;
  const Sheet = SHEETS[sheet];
  const { title, summary } = lesson.words;
  const question = `${t.number(lessons.indexOf(lesson) + 1)}: ${title}`;
  return (
    <Frame text={{ question, intro: `**${t.sheets[sheet]}.** ${summary}` }}>
      {sheet !== "recap" && (
        <div class="row screen-only">
          <Button kind="primary" icon={Printer} label={t.print} onClick={printPage} />
          <a href={lessonLink(undefined, { sheet: "teacher" })}>{t.teacher.question}</a>
        </div>
      )}
      <Sheet lesson={lesson} />
    </Frame>
  );
}
