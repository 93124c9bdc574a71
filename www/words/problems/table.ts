import type { TableError } from "../../engine/types";
import type { Wording } from "./wording";

export const problems: Wording<TableError> = {};
