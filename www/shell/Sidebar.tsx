// The table of contents and the page-wide tools. On a narrow screen it folds into a top bar.
import { Info, Menu, Moon, Presentation, Share2, Sun, X } from "lucide";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Button } from "../controls/Button";
import { Icon } from "../controls/Icon";
import { Diagram } from "../draw/Diagram";
import { address, changeQuery, linkTo } from "../link/address";
import { toast } from "../state/announce";
import { presenting, setPresenting } from "../state/presentation";
import { dark, toggleTheme } from "../state/theme";
import { language } from "../words/catalogue";
import { About } from "./About";
import { Share } from "./Share";
import { GROUPS, openingView, type ViewEntry, views } from "./views";
import { shellWords } from "./words";

function Tools(): VNode {
  const t = shellWords();
  const [sharing, setSharing] = useState(false);
  const [about, setAbout] = useState(false);
  const other = language.value === "de" ? "en" : "de";
  return (
    <div class="tools">
      <Button
        kind="quiet"
        iconOnly
        icon={Share2}
        label={t.share}
        onClick={() => setSharing(true)}
      />
      <Button
        kind="quiet"
        iconOnly
        icon={Presentation}
        label={presenting.value ? t.stopPresenting : t.present}
        onClick={() => {
          setPresenting(!presenting.value);
          if (presenting.value) toast(t.presentingHint);
        }}
      />
      <Button
        kind="quiet"
        iconOnly
        icon={dark.value ? Sun : Moon}
        label={t.theme(dark.value)}
        onClick={toggleTheme}
      />
      <button
        type="button"
        class="button quiet icon-only"
        lang={other}
        aria-label={`${other.toUpperCase()}: ${t.otherLanguage}`}
        title={t.otherLanguage}
        onClick={() => changeQuery({ lang: other }, true)}
      >
        {other.toUpperCase()}
      </button>
      <Button kind="quiet" iconOnly icon={Info} label={t.about} onClick={() => setAbout(true)} />
      {about && <About onClose={() => setAbout(false)} />}
      {sharing && <Share onClose={() => setSharing(false)} />}
    </div>
  );
}

export function Sidebar({ current }: { current: ViewEntry }): VNode {
  const t = shellWords();
  const [open, setOpen] = useState(false);
  const { route } = address.value;
  useEffect(() => setOpen(false), [route]);
  const groups = GROUPS.map(
    (group) => [group, views.filter((view) => view.group === group)] as const,
  );
  return (
    <header class={`sidebar${open ? " open" : ""}`}>
      <a class="brand" href={linkTo(openingView.route)}>
        <Diagram parts={[3, 2, 1]} cell={9} decorative />
        <span>Partition Explorer</span>
      </a>
      <button
        type="button"
        class="button menu-button"
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        <Icon shape={open ? X : Menu} />
        {t.menu}
      </button>
      <nav aria-label={t.views}>
        {groups.map(([group, members]) => (
          <div key={group} hidden={members.length === 0}>
            <p id={`group-${group}`}>{t.groups[group]}</p>
            <ul aria-labelledby={`group-${group}`}>
              {members.map((view) => (
                <li key={view.route}>
                  <a
                    href={linkTo(view.route)}
                    aria-current={view === current ? "page" : undefined}
                    onClick={() => setOpen(false)}
                  >
                    {view.name()}
                  </a>
                </li>
              ))}
            </ul>
          </div>
        ))}
      </nav>
      <Tools />
    </header>
  );
}
