// Runs before all else, so that the key leaves the address bar before the page is even read.
{
  /** @param {string} back */
  const take = (back) => {
    const givenKey = location.hash.match(/^#key=([\w-]*)/)?.[1];
    if (givenKey === undefined) return;
    history.replaceState(null, "", back);
    Object.assign(window, { givenKey });
  };
  take(location.pathname);
  addEventListener("hashchange", ({ oldURL }) => take(oldURL));
}
