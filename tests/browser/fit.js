/** Runs in the page. Lists each way in which the first screen breaks the frame's promises. */
export function misfits(screen) {
  const found = [];
  const all = (selector) => [...document.querySelectorAll(selector)].filter(isShown);
  const box = (element) => element.getBoundingClientRect();
  const name = (element) =>
    `${element.getAttribute("class")} “${element.textContent.slice(0, 30)}”`;
  function isShown(element) {
    return element.checkVisibility() && !element.closest(".unseen");
  }
  function lines(selector, most) {
    for (const element of all(selector)) {
      const range = new Range();
      range.selectNodeContents(element);
      const count = box(range).height / Number.parseFloat(getComputedStyle(element).lineHeight);
      if (count > most + 0.6) found.push(`${name(element)} takes more than ${most} lines`);
    }
  }
  const isInside = (inner, outer) =>
    inner.left > outer.left - 1.5 &&
    inner.right < outer.right + 1.5 &&
    inner.top > outer.top - 1.5 &&
    inner.bottom < outer.bottom + 1.5;

  if (document.documentElement.scrollWidth > innerWidth) found.push("the page is too wide");
  lines("h1", screen === "phone" ? 2 : 1);
  const [picture] = all(".frame-picture");
  if (!picture) return [...found, "there is no picture"];
  lines(".frame-head header > p", 2);

  const window = { left: 0, top: 0, right: innerWidth, bottom: innerHeight };
  const controls = all(".frame-bar :is(button, input, select, a)");
  if (!controls.some((control) => control.closest(".frame-controls"))) found.push("no main action");
  for (const element of [picture, ...controls, ...all(".frame-tabs label, .frame-detail")]) {
    if (!isInside(box(element), window)) found.push(`${name(element)} is off the screen`);
  }
  const rows = box(all(".frame-bar")[0]).height / box(controls.at(-1)).height;
  if (rows > (screen === "phone" ? 2.8 : 1.8)) found.push("the controls take too many rows");
  if (all(".frame-tabs").some((tabs) => box(tabs).height > 55)) found.push("the tabs wrap");
  if (box(picture).height < 0.42 * innerHeight) found.push("the picture is small");

  // Only what says that it is a long list, or a sheet that follows its focus, may scroll.
  for (const element of [picture, ...all(".frame-picture :not(svg *, svg, math *, math)")]) {
    if (element.closest(".sheet, .scrolls, .frame-status")) continue;
    if (!isInside(box(element), box(picture))) found.push(`${name(element)} leaves the picture`);
    const scrolls = /auto|scroll/.test(getComputedStyle(element).overflow);
    const hidden = Math.max(
      element.scrollHeight - element.clientHeight,
      element.scrollWidth - element.clientWidth,
    );
    if (scrolls && hidden > 2) found.push(`${name(element)} scrolls by ${hidden} px`);
  }
  for (const text of all(".frame-picture svg text")) {
    if (!text.textContent.trim()) continue;
    const { a, b } = text.getScreenCTM();
    const size = Number.parseFloat(getComputedStyle(text).fontSize) * Math.hypot(a, b);
    if (size < (screen === "present" ? 12 : 9.5)) found.push(`${name(text)} is ${size} px small`);
    if (!isInside(box(text), box(text.ownerSVGElement))) found.push(`${name(text)} is cut off`);
  }
  return found.slice(0, 6);
}
