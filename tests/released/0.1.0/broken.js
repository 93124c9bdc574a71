// What links.js expects and a later release stopped showing. The guard asserts that exactly these
// are missing, so a promise is never reworded to pass. Each entry belongs in CHANGELOG.md too.
export const BROKEN = {
  // Since 0.2.0 the page calls Locey's Q and N by the names n and k, and writes "60 into 4 parts".
  "feasible?tab=data&source=counts&counts=40,12,5,3": ["Q = 60", "N = 4"],
};
