import type { LimitWording } from "./wording";

export const limits: LimitWording = {};
