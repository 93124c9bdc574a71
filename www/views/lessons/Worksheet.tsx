// A lesson on two pages of paper, which need no screen beside them.
import type { VNode } from "preact";
import { RichText } from "../../controls";
import { Examples } from "./Bits";
import { type Lesson, type Place, placesOf } from "./lesson";
import { lessonLink } from "./links";
import { words as t } from "./words";

const SQUARES = { across: 80, down: 40 };

/** Squared paper that fills what the text leaves. An SVG, as printers leave out backgrounds. */
function Squares(): VNode {
  const lines = (count: number, line: (at: number) => string): string =>
    Array.from({ length: count + 1 }, (_, index) => line(index * 15 + 0.5)).join("");
  return (
    <div class="worksheet-squares">
      <svg aria-hidden="true">
        <path
          d={
            lines(SQUARES.down, (y) => `M0 ${y}h1200`) + lines(SQUARES.across, (x) => `M${x} 0v600`)
          }
        />
      </svg>
    </div>
  );
}

function Task({ place: { lesson, step, number, text } }: { place: Place }): VNode {
  const { kind } = step.answer;
  return (
    <section style={{ flexGrow: step.minutes ** 2 }}>
      <h2>
        <a href={lessonLink(lesson, { step: number })}>
          {number}. {text.title}
        </a>
      </h2>
      <div class="lesson-text">
        <RichText as="p" text={`${text.text} ${text.paper ?? ""}`} />
        <Examples step={step} />
      </div>
      <p class="worksheet-line">
        <RichText as="span" text={`**${t.predict}:** ${text.predict}`} />
      </p>
      <p>
        <RichText as="strong" text={text.task} />
      </p>
      <div class="row">
        {kind !== "collection" &&
          (text.labels ?? [`${t.answer}:`]).map((label) => (
            <p key={label} class={kind === "choice" ? undefined : "worksheet-line"}>
              <RichText as="span" text={kind === "choice" ? `☐ ${label}` : label} />
            </p>
          ))}
      </div>
      <Squares />
    </section>
  );
}

export function Worksheet({ lesson }: { lesson: Lesson }): VNode {
  const places = placesOf(lesson);
  const half = Math.floor(places.length / 2);
  return (
    <div class="worksheet">
      <p class="worksheet-line">{t.nameAndDate}</p>
      {[places.slice(0, half), places.slice(half)].map((page) => (
        <div key={page[0]?.number} class="worksheet-page">
          {page.map((place) => (
            <Task key={place.number} place={place} />
          ))}
        </div>
      ))}
    </div>
  );
}
