import "./style/index.css";
import { render } from "preact";
import { startEngine } from "./engine/local";
import { App } from "./shell/App";
import { shellWords } from "./shell/words";

const app = document.getElementById("app") as HTMLElement;

startEngine().then(
  () => render(<App />, app),
  (cause: unknown) => {
    console.warn(cause);
    render(
      <p class="no-engine" role="alert">
        {shellWords().noWebAssembly}
      </p>,
      app,
    );
  },
);
