/** A link for each part of each view. The tests that hold for every view go through these. */
export const STATES = [
  "ferrers?show=durfee,hooks,corners",
  "franklin",
  "franklin?tab=pairs",
  "bijections",
  "bijections?map=glaisher&predict=1",
  "bijections?map=plus-or-comma",
  "bijections?map=n-fold&inverse=1",
  "bijections?map=triangle-largest&n=30",
  "bijections?compare=1",
  "list",
  "list?n=500&at=10^12&rules=odd",
  "list?panel=compare",
  "list?tab=families",
  "list?tab=families&pair=near-miss&upTo=300&n=30",
  "count",
  "count?n=8",
  "count?n=1e6",
  "count?n=2000&race=1",
  "count?tab=steps",
  "count?tab=steps&method=euler&n=100",
  "count?tab=steps&method=divisors",
  "count?tab=steps&method=rademacher",
  "count?tab=triangle",
  "count?tab=growth",
  "count?tab=growth&scale=error",
  "count?tab=remainders",
  "series",
  "series?kind=coins&way=40",
  "series?kind=distinct&z=z",
  "series?kind=distinct&parts=26&z=-1&hide=1",
  "series?kind=unlimited&parts=85&step=40",
  "series?kind=free",
  "walk",
  "walk?draws=100&p=3,2,1",
  "walk?tree=1&draws=10000&hide=1",
  "walk?n=12&draws=1000&p=5,3,2,1,1",
  "walk?n=4&odds=2:2,1;1,1:1,2&draws=0&p=2,1",
  "walk?n=12&odds=fair&draws=1000",
  "samplers?draws=1000",
  "samplers?hand=1,0,2,4,1,9,3,2,5,2,1",
  "samplers?n=100&draws=100",
  "samplers?n=9&use=slice,corner-walk,largest-first,nijenhuis-wilf,coin-flip,unrank,reject,boltzmann,plancherel",
  "samplers?n=60&rules=length:9&hide=1",
  "samplers?part=watch",
  "samplers?part=watch&sampler=composition-bars",
  "samplers?part=mystery&guess=biased",
  "samplers?part=mystery",
  "samplers?part=invent&starter=fristedt",
  "shape",
  "shape?n=10000&samplers=boltzmann,corner-walk,plancherel,slice",
  "shape?mode=grow&n=20",
  "feasible",
  "feasible?q=300&n=100&zeros=1",
  "feasible?q=300&n=100&seed=2&counting=1",
  "feasible?tab=race",
  "feasible?tab=curves&q=300&n=3&samples=2&paired=1",
  "feasible?tab=curves",
  "feasible?tab=data",
  "feasible?tab=data&table=1",
  "feasible?tab=data&counts=20,0,3&source=letters&zeros=1&chart=evenness",
  "compositions",
  "compositions?n=30&r=12&hide=1",
  "compositions?n=10000&k=500&r=40",
  "compositions?by=rows",
  "compositions?by=product&n=10000&k=500&r=40",
  "compositions?tab=sample",
  "compositions?n=100&k=4&r=100&draws=2000",
  "compositions?tab=estimates",
  "compositions?n=10000&k=500&r=40&points=7",
  "lessons",
  "lessons?lesson=stamps&step=4",
  "lessons?lesson=random&sheet=recap",
  "lessons?lesson=growth&sheet=work",
];

export const ROUTES = [...new Set(STATES.map((link) => link.split("?")[0]))];

export const withKey = (link, pair) => `${link}${link.includes("?") ? "&" : "?"}${pair}`;

/** Waits until the page has stopped changing. */
export function settled(page) {
  return page.evaluate(
    () =>
      new Promise((resolve) => {
        const done = () => resolve(observer.disconnect());
        let timer = setTimeout(done, 400);
        const observer = new MutationObserver(() => {
          clearTimeout(timer);
          timer = setTimeout(done, 400);
        });
        observer.observe(document.body, {
          subtree: true,
          childList: true,
          attributes: true,
          characterData: true,
        });
      }),
  );
}

export function unfold(page) {
  return page.evaluate(() => {
    document.querySelector(".frame-bar > [aria-expanded=false]")?.click();
    for (const fold of document.querySelectorAll("details")) fold.open = true;
  });
}
