// Rich text and formulas. For the catalogue's own text only: what users typed is never markup.
import { Fragment, h, type VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { glossary } from "../words/common";
import { Popup } from "./Popup";

const LONGEST_UNBROKEN = 16;

/** One formula in LaTeX. A `block` formula stands on its own line. */
export function Tex({ tex, block = false }: { tex: string; block?: boolean }): VNode {
  const holder = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    // Inline mode is the one that breaks lines, which a phone needs; CSS enlarges a block.
    import("temml").then(
      ({ default: temml }) => holder.current && temml.render(tex, holder.current, { wrap: "tex" }),
    );
  }, [tex, block]);
  return <span ref={holder} class={block ? "formula block" : "formula"} />;
}

/** A whole number, formatted for the reader, that keeps its spacing inside a formula. */
export function texNumber(formatted: string): string {
  return formatted.replaceAll(",", "{,}");
}

/** A term of art, which a tap or a key explains where it stands. */
function Term({ entry, shown }: { entry: string; shown: string }): VNode {
  const [anchor, setAnchor] = useState<Element>();
  return (
    <>
      <button type="button" class="term" onClick={(event) => setAnchor(event.currentTarget)}>
        {shown}
      </button>
      {anchor && (
        <Popup class="meaning" label={shown} anchor={anchor} onClose={() => setAnchor(undefined)}>
          <RichText text={glossary[entry] ?? ""} />
        </Popup>
      )}
    </>
  );
}

/** Rich text without its markup, for an announcement or a label. */
export function plainText(text: string): string {
  return text.replace(/[$*`]|\[\[\w+\||\]\]/g, "");
}

interface RichTextProps {
  text: string;
  /** The element that holds it, if it needs one of its own. */
  as?: keyof HTMLElementTagNameMap;
  class?: string;
}

/** A sentence with `$formulas$`, `$$a line of its own$$`, `**emphasis**`, `[[entry|terms]]` and code in backticks. */
export function RichText({ text, as, ...attributes }: RichTextProps): VNode {
  const pieces = text
    .split(/(\$\$.+?\$\$|\$.+?\$[.,;:?!]?|`.+?`|\*\*.+?\*\*|\[\[\w+\|.+?\]\][.,;:?!]?)/s)
    .map((piece) => {
      const [, entry, shown = "", after] = piece.match(/^\[\[(\w+)\|(.+)\]\](.?)$/) ?? [];
      if (entry)
        return (
          <span class="unbroken">
            <Term entry={entry} shown={shown} />
            {after}
          </span>
        );
      if (piece.startsWith("$$")) return <Tex block tex={piece.slice(2, -2)} />;
      if (piece.startsWith("$")) {
        // Punctuation stays on the line of a short formula; a long one must be free to break.
        const [, tex = "", punctuation] = piece.split("$");
        return (
          <span class={tex.length <= LONGEST_UNBROKEN ? "unbroken" : undefined}>
            {/^[a-z]$/i.test(tex) ? <var>{tex}</var> : <Tex tex={tex} />}
            {punctuation}
          </span>
        );
      }
      if (piece.startsWith("`")) return <code>{piece.slice(1, -1)}</code>;
      return piece.startsWith("**") ? <RichText as="strong" text={piece.slice(2, -2)} /> : piece;
    });
  return as ? h(as, attributes, pieces) : h(Fragment, null, pieces);
}

/** Paragraphs of rich text. */
export function Prose({ text }: { text: string | readonly string[] }): VNode {
  return (
    <div class="prose">
      {[text].flat().map((paragraph) => (
        <RichText key={paragraph} as="p" text={paragraph} />
      ))}
    </div>
  );
}
