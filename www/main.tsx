import "./style/index.css";
import { render } from "preact";
import { startEngine } from "./engine/local";
import { App } from "./shell/App";

const app = document.getElementById("app") as HTMLElement;
const { dataset } = document.documentElement;

// index.html has checked the browser, and shows the advice that `data-start` names.
if (dataset.start === "loading") {
  startEngine().then(
    () => {
      delete dataset.start;
      app.replaceChildren();
      render(<App />, app);
    },
    (cause: unknown) => {
      console.warn(cause);
      dataset.start = "no-wasm";
    },
  );
}
