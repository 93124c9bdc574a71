// Imports little, so that the engine is unpacked while the browser reads the rest of the page.
import "./style/index.css";
import { h, render } from "preact";
import { startEngine } from "./engine/local";

const app = document.getElementById("app") as HTMLElement;
const { dataset } = document.documentElement;

// index.html has checked the browser, and shows the advice that `data-start` names.
if (dataset.start === "loading") {
  const shell = import("./shell/App");
  startEngine().then(
    async () => {
      const { App } = await shell;
      delete dataset.start;
      app.replaceChildren();
      render(h(App, {}), app);
    },
    (cause: unknown) => {
      console.warn(cause);
      dataset.start = "no-wasm";
    },
  );
}
