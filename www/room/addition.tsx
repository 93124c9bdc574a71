// What the room adds to the page.
import "./style.css";
import type { VNode } from "preact";
import { PLAIN_PAGE } from "../../bin/room/protocol";
import { addition } from "../state";
import { isLive } from "./rounds";
import { StudentBar } from "./student/StudentBar";
import { StudentTable } from "./student/StudentTable";
import { steering as heard } from "./student/state";
import { key } from "./teacher/key";
import { steering, studentsAddress } from "./teacher/state";
import { TeacherBar } from "./teacher/TeacherBar";
import { TeacherTable } from "./teacher/TeacherTable";

function Bar(): VNode {
  return key.value === undefined ? <StudentBar /> : <TeacherBar key={key.value} />;
}

addition.value = {
  Bar,
  page: () => {
    if (key.value !== undefined) return isLive(steering.value.round) ? TeacherTable : undefined;
    const { round } = heard.value;
    return isLive(round) && round?.kind !== "invented" ? StudentTable : undefined;
  },
  home: () => studentsAddress.value,
  file: PLAIN_PAGE,
};
