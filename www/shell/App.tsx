import type { VNode } from "preact";
import { useErrorBoundary, useLayoutEffect, useRef } from "preact/hooks";
import { Button, Notice } from "../controls";
import { withoutWorkers } from "../engine/EngineWorker";
import { Banner } from "../frame/Frame";
import { moreIsOpen } from "../frame/Switches";
import { address, linkTo } from "../link/address";
import { rememberPlace } from "../link/places";
import type { Route } from "../link/routes";
import { addition, spoken, stepPieces, toasted, workIsOpen } from "../state";
import { LANGUAGE_TAGS, language, languageOf } from "../words/catalogue";
import { commonWords, shellWords as t } from "../words/common";
import { listed, shortened } from "../words/format";
import { errorText } from "../words/problems";
import { Sidebar } from "./Sidebar";
import { LessonStep, OPENING_ROUTE, PAGES, ROUTES } from "./views";
import { MyWork } from "./work/MyWork";
import { StorageTrouble } from "./work/StorageTrouble";

// A lesson's step and a room's table borrow their view, and Lessons always opens at its contents.
address.subscribe(({ route, query }) => {
  const view = ROUTES.find((each) => each === (route || OPENING_ROUTE));
  if (view && view !== "lessons" && !query.from && !query.live) rememberPlace(view, query);
});

/** A fault in one view leaves the rest of the page working. */
function GuardedView({ route }: { route: Route }): VNode {
  const [error, recover] = useErrorBoundary((fault) => reportError(fault));
  const shown = address.value;
  const failedAt = useRef(shown);
  useLayoutEffect(() => {
    if (error && failedAt.current !== shown) recover();
    failedAt.current = shown;
  });
  const Page = addition.value.page?.() ?? PAGES[route];
  if (!error) return <Page />;
  const afresh = (): void => {
    location.hash = linkTo(route);
    recover();
  };
  return (
    <Notice kind="problem">
      <div class="row">
        {t.broken} {errorText(error as Error)}
        <Button label={t.reset} onClick={afresh} />
      </div>
    </Notice>
  );
}

function Messages(): VNode {
  return (
    <>
      <p class="unseen" aria-live="polite" data-announcements>
        {spoken.value}
      </p>
      <div aria-live="polite">{toasted.value && <p class="toast">{toasted.value}</p>}</div>
    </>
  );
}

function focusHeading(): void {
  document.querySelector("h1")?.focus({ preventScroll: true });
}

export function App(): VNode {
  const { route, query } = address.value;
  const named = ROUTES.find((each) => each === route);
  const view = named ?? OPENING_ROUTE;

  const title = `${commonWords.views[view]} · Partition Explorer`;
  const lang = language.value;
  useLayoutEffect(() => {
    document.title = title;
    document.documentElement.lang = lang;
  }, [title, lang]);

  const previous = useRef(view);
  useLayoutEffect(() => {
    if (previous.current === view) return;
    previous.current = view;
    scrollTo(0, 0);
    moreIsOpen.value = false;
    // By then a view that opens for the first time has loaded.
    setTimeout(focusHeading);
  }, [view]);

  const { Bar } = addition.value;
  const banner = (
    <>
      {route && !named && <Notice kind="problem">{t.noSuchView(shortened(route))}</Notice>}
      {query.lang && !languageOf(query.lang) && (
        <Notice kind="problem">
          {t.badLanguage(shortened(query.lang), listed(LANGUAGE_TAGS))}
        </Notice>
      )}
      {withoutWorkers.value && <Notice>{t.withoutWorkers}</Notice>}
      <StorageTrouble />
    </>
  );
  return (
    <div class={stepPieces.value ? "app with-step" : "app"}>
      <button type="button" class="button skip" onClick={focusHeading}>
        {t.skip}
      </button>
      <Sidebar current={view} />
      <main>
        {query.from && <LessonStep />}
        <Banner.Provider value={banner}>
          <GuardedView key={`${view} ${query.from}`} route={view} />
        </Banner.Provider>
        <Messages />
      </main>
      {Bar && <Bar />}
      {workIsOpen.value && <MyWork />}
    </div>
  );
}
