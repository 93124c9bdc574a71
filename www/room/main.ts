// Takes the place of ../main.ts in the page that the server of --class sends.
import "../main";

import("./addition");
