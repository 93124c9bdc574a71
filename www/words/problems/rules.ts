import type { RulesError } from "../../engine/types";
import type { LimitWording, Wording } from "./wording";

export const problems: Wording<RulesError> = {};

export const limits: LimitWording = {};
