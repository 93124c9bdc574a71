import type { SeriesError } from "../../engine/types";
import type { LimitWording, Wording } from "./wording";

export const problems: Wording<SeriesError> = {};

export const limits: LimitWording = {};
