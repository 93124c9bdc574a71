// What a user sees of the page, as text. Whatever is hidden, or only spoken, is left out.

/** Runs in the page: a line for each text, field, chosen option, problem and link in sight. */
export function readScreen() {
  const CHOSEN = ":checked, [aria-pressed=true], [aria-selected=true]";
  const FIELD = "textarea, input:not([type=radio], [type=checkbox])";
  const DRAWING =
    "svg[role=img], :is(button, [role=img], [role=option]):has(svg:not(.icon), path:not(.icon *))";
  /** Other links may repeat the address, and so show a key that the view ignores. */
  const TELLING_LINK = /#\/(lessons|ferrers)\?.*/;

  const isDrawn = (element) =>
    element.checkVisibility({ visibilityProperty: true, opacityProperty: true });
  /** How text is kept for screen readers alone. */
  const isClippedAway = (element) => getComputedStyle(element).clipPath === "inset(50%)";

  function shownText(element) {
    if (isClippedAway(element)) return "";
    const textOf = (node) =>
      node instanceof Element ? shownText(node) : isDrawn(element) ? node.textContent : "";
    return [...element.childNodes].map(textOf).join("");
  }

  const lines = [`lang:${document.documentElement.lang}`];
  function readControl(element) {
    // A radio button may be drawn by its label alone.
    const face = element.labels?.[0] ?? element;
    if (element.matches(CHOSEN) && (isDrawn(element) || isDrawn(face))) {
      lines.push(
        `on:${element.getAttribute("value") ?? ""} ${element.ariaLabel ?? shownText(face)}`,
      );
    }
    if (!isDrawn(element)) return;
    if (element.matches(FIELD)) lines.push(`field:${element.value}`);
    if (element.matches("[role=alert]")) lines.push(`alert:${shownText(element)}`);
    if (element.matches("h1, h2")) lines.push(`heading:${shownText(element)}`);
    if (element.matches("math")) lines.push(shownText(element));
    if (element.matches("select")) {
      const [{ value, text }] = element.selectedOptions;
      lines.push(`on:${value} ${text}`, text);
    }
    // A diagram shows its partition without words, and a tooltip shows under the pointer.
    if (element.matches(DRAWING)) lines.push(element.ariaLabel);
    lines.push(element.getAttribute("title"));
    // A step lists all the steps of its lesson, and only the marked one tells where we are.
    if (element.matches("a:not(nav a), nav a[aria-current]")) {
      lines.push(element.getAttribute("href").match(TELLING_LINK)?.[0]);
    }
  }
  function read(element) {
    if (isClippedAway(element)) return;
    readControl(element);
    if (element.matches("math, select, textarea")) return;
    for (const child of element.childNodes) {
      if (child instanceof Element) read(child);
      else if (child instanceof Text && isDrawn(element)) lines.push(child.data);
    }
  }
  read(document.querySelector("main"));
  return lines.filter(Boolean).join("\n");
}
