import type { SampleError } from "../../engine/types";
import type { LimitWording, Wording } from "./wording";

export const problems: Wording<SampleError> = {};

export const limits: LimitWording = {};
