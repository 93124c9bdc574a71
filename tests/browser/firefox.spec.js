// The page in Firefox. Its fence is tested in fence.spec.js.
import { firefoxPath, launchFirefox, NO_FIREFOX } from "../../scripts/lib/firefox.js";
import { testOtherBrowser } from "./other-browser.js";
import { test } from "./support.js";

test.skip(!firefoxPath(), NO_FIREFOX);

testOtherBrowser(launchFirefox);
