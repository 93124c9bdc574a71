import "./style.css";
import type { VNode } from "preact";
import { Notice } from "../../controls/Notice";
import { View } from "../../frame/View";
import { choiceParam, numberParam, optionalParam } from "../../link/params";
import type { QueryOf } from "../../link/routes";
import { useLink } from "../../link/useLink";
import { Contents } from "./Contents";
import type { Lesson } from "./lesson";
import { lessons } from "./paths";
import { keeping } from "./progress";
import { StepPage } from "./StepPage";
import { Worksheet } from "./Worksheet";
import { words } from "./words";

const params = {
  lesson: optionalParam(choiceParam(lessons.map(({ id }) => id) as [Lesson["id"]])),
  step: numberParam(1, { min: 1 }),
  sheet: optionalParam(choiceParam(["work", "answers"])),
};

declare module "../../link/routes" {
  interface Routes {
    lessons: QueryOf<typeof params>;
  }
}

export default function Lessons(): VNode {
  const t = words();
  const [{ lesson: id, step, sheet }] = useLink(params);
  const lesson = lessons.find((each) => each.id === id);
  const warning = keeping.value !== "kept" && <Notice>{t[keeping.value]}</Notice>;
  if (!lesson) {
    return (
      <View text={t.page}>
        {warning}
        <Contents />
      </View>
    );
  }
  const { title, summary } = lesson.words();
  const heading = `${t.number(lessons.indexOf(lesson) + 1)}: ${title}`;
  if (sheet) {
    return (
      <View text={{ question: heading, intro: `**${t.sheets[sheet]}.** ${summary}` }}>
        <Worksheet lesson={lesson} answers={sheet === "answers"} />
      </View>
    );
  }
  const count = lesson.steps.length;
  return (
    <View text={{ question: heading, intro: summary }}>
      {step > count && <Notice kind="problem">{t.noSuchStep(count)}</Notice>}
      <StepPage lesson={lesson} place={Math.min(step, count)} />
      {warning}
    </View>
  );
}
