// What a browser leaves of a classroom's screens.
export const SCREENS = {
  laptop: { width: 1366, height: 650 },
  phone: { width: 390, height: 664 },
  present: { width: 1024, height: 768 },
};

/**
 * Starts the presentation, in either language, and leaves its hint out of the picture.
 * @param {import("@playwright/test").Page} page
 */
export async function present(page) {
  await page.addStyleTag({ content: ".toast { display: none }" });
  const button = page.getByRole("button", { name: /^(Present|Präsentieren)$/ });
  if (!(await button.isVisible())) await page.getByRole("button", { name: /^Men[uü]$/ }).click();
  await button.click();
}
