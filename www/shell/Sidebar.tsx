// The table of contents and the page-wide tools. Where space is short it folds into a button.

import { Folder, Info, Menu, Moon, Presentation, Save, Share2, Sun, X } from "lucide";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Button, IconButton } from "../controls";
import { Diagram } from "../draw/Diagram";
import { address, linkTo, OUT_OF_STEP } from "../link/address";
import { placeLeft } from "../link/places";
import type { Route } from "../link/routes";
import {
  chooseLanguage,
  dark,
  presenting,
  setPresenting,
  toast,
  toggleTheme,
  workIsOpen,
} from "../state";
import { LANGUAGE_TAGS, LANGUAGES, language } from "../words/catalogue";
import { commonWords, shellWords as t, workWords } from "../words/common";
import { About } from "./About";
import { Share } from "./Share";
import { GROUPS, OPENING_ROUTE } from "./views";
import { saveWork } from "./work/saving";

function Tools({ onPresent }: { onPresent: () => void }): VNode {
  const [sharing, setSharing] = useState(false);
  const [about, setAbout] = useState(false);
  const other = LANGUAGE_TAGS[LANGUAGE_TAGS.indexOf(language.value) + 1] ?? "en";
  return (
    <div class="tools">
      <IconButton kind="quiet" icon={Share2} label={t.share} onClick={() => setSharing(true)} />
      <IconButton
        kind="quiet"
        icon={Presentation}
        label={presenting.value ? t.stopPresenting : t.present}
        onClick={() => {
          onPresent();
          setPresenting(!presenting.value);
          if (presenting.value) toast(t.presentingHint);
        }}
      />
      <IconButton
        kind="quiet"
        icon={dark.value ? Sun : Moon}
        label={t.theme(dark.value)}
        onClick={toggleTheme}
      />
      <button
        type="button"
        class="button quiet icon-only"
        lang={other}
        aria-label={`${other.toUpperCase()}: ${LANGUAGES[other]}`}
        title={LANGUAGES[other]}
        onClick={() => chooseLanguage(other)}
      >
        {other.toUpperCase()}
      </button>
      <IconButton kind="quiet" icon={Info} label={t.about} onClick={() => setAbout(true)} />
      {about && <About onClose={() => setAbout(false)} />}
      {sharing && <Share onClose={() => setSharing(false)} />}
    </div>
  );
}

export function Sidebar({ current }: { current: Route }): VNode {
  const [open, setOpen] = useState(false);
  const { route, query } = address.value;
  // The menu leads out of a lesson's step.
  const leaving = query.from ? OUT_OF_STEP : {};
  useEffect(() => setOpen(false), [route]);
  return (
    <header class={`sidebar${open ? " open" : ""}`}>
      <IconButton
        kind="quiet"
        icon={open ? X : Menu}
        label={t.menu}
        expanded={open}
        onClick={() => setOpen(!open)}
      />
      <a class="brand line" href={linkTo(OPENING_ROUTE, leaving)}>
        <Diagram parts={[3, 2, 1]} cell={9} decorative />
        <span>Partition Explorer</span>
      </a>
      <nav aria-label={t.views}>
        {GROUPS.map(([group, routes]) => (
          <div key={group}>
            <p id={`group-${group}`}>{t.groups[group]}</p>
            <ul aria-labelledby={`group-${group}`}>
              {routes.map((view) => (
                <li key={view}>
                  <a
                    href={linkTo(view, { ...placeLeft(view), ...leaving })}
                    aria-current={view === current ? "page" : undefined}
                    onClick={() => setOpen(false)}
                  >
                    {commonWords.views[view]}
                  </a>
                </li>
              ))}
            </ul>
          </div>
        ))}
      </nav>
      <div class="work-tools line">
        <Button
          kind="quiet"
          icon={Folder}
          label={workWords.title}
          onClick={() => {
            setOpen(false);
            workIsOpen.value = true;
          }}
        />
        <IconButton kind="quiet" icon={Save} label={workWords.save} onClick={saveWork} />
      </div>
      <Tools onPresent={() => setOpen(false)} />
    </header>
  );
}
