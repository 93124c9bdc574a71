// Knowing when the page has finished its work, however fast or busy the machine is.

/**
 * Runs in the page before its own scripts. It notes the calls that workers have yet to answer and
 * the timers that have yet to fire, and defines `window.settled`.
 */
export function watchWork() {
  if (window.settled) return;
  /** A longer timer ends a toast or a room's silence, and is no part of drawing a state. */
  const LONGEST_PAUSE_MILLISECONDS = 500;
  const { setTimeout, clearTimeout } = window;
  // Playwright's clock replaces this, and its replacement sets timers.
  const now = performance.now.bind(performance);

  const pauses = new Map();
  window.setTimeout = (action, delay = 0, ...given) => {
    const fire = () => {
      window.clearTimeout(id);
      action(...given);
    };
    const id = setTimeout(fire, delay);
    if (delay <= LONGEST_PAUSE_MILLISECONDS) pauses.set(id, { fire, due: now() + delay });
    return id;
  };
  window.clearTimeout = (id) => {
    pauses.delete(id);
    clearTimeout(id);
  };

  // Comlink gives a call and its answer the same id.
  const unanswered = new Map();
  const { postMessage, terminate } = Worker.prototype;
  const ended = new WeakSet();
  const onAnswer = ({ data }) => unanswered.delete(data?.id);
  Worker.prototype.postMessage = function (message, ...rest) {
    this.addEventListener("message", onAnswer);
    if (message?.id && !ended.has(this)) unanswered.set(message.id, this);
    postMessage.call(this, message, ...rest);
  };
  Worker.prototype.terminate = function () {
    ended.add(this);
    for (const [id, worker] of unanswered) if (worker === this) unanswered.delete(id);
    terminate.call(this);
  };

  // Where no worker starts, each job first waits for an engine on the main thread.
  let enginesStarting = 0;
  const { instantiate } = WebAssembly;
  WebAssembly.instantiate = (...given) => {
    enginesStarting++;
    return instantiate(...given).finally(() => enginesStarting--);
  };

  const isWorking = () =>
    document.readyState !== "complete" ||
    "start" in document.documentElement.dataset ||
    unanswered.size + enginesStarting > 0 ||
    // A student's program runs in a frame, which is removed when the run ends.
    document.querySelector("body > iframe[sandbox]") !== null;

  const nextTask = (delay) => new Promise((resume) => setTimeout(resume, delay));

  /** Once nothing else can happen, the next timer need not be waited for. */
  async function finishWork() {
    while (isWorking() || pauses.size > 0) {
      if (!isWorking()) [...pauses.values()].sort((a, b) => a.due - b.due)[0].fire();
      await nextTask(isWorking() ? 10 : 0);
    }
    for (const animation of document.getAnimations()) {
      if (animation.effect.getComputedTiming().endTime < Infinity) animation.finish();
    }
  }

  window.settled = async () => {
    let hasChanged;
    const observer = new MutationObserver(() => {
      hasChanged = true;
    });
    const everything = { subtree: true, childList: true, attributes: true, characterData: true };
    observer.observe(document, everything);
    do {
      await finishWork();
      hasChanged = false;
      // Sizes and media queries are reported with a frame, and may start more work.
      await new Promise(requestAnimationFrame);
      await nextTask(0);
    } while (hasChanged || isWorking() || pauses.size > 0 || document.fonts.status !== "loaded");
    observer.disconnect();
  };
}

/** Waits until no work is under way and a whole frame has changed nothing. */
export const settled = (page) => page.evaluate(() => window.settled());

/** Runs in the page. Follows a link without a new load, by way of another view so that no state stays. */
export async function followInPage(link) {
  for (const hash of [link.startsWith("lessons") ? "#/ferrers" : "#/lessons", `#/${link}`]) {
    if (location.hash === hash) continue;
    location.hash = hash;
    await new Promise((resolve) => addEventListener("hashchange", resolve, { once: true }));
    await new Promise((resolve) => setTimeout(resolve));
  }
}
