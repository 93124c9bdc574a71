import type { Lesson } from "../lesson";
import { diagrams } from "./diagrams";
import { franklin } from "./franklin";
import { growth } from "./growth";
import { invent } from "./invent";
import { random } from "./random";
import { stamps } from "./stamps";

export const lessons: Lesson[] = [diagrams, stamps, franklin, growth, random, invent];
