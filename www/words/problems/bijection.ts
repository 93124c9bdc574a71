import type { BijectionError } from "../../engine/types";
import type { LimitWording, Wording } from "./wording";

export const problems: Wording<BijectionError> = {};

export const limits: LimitWording = {};
