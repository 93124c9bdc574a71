// The keys, values and steps that release 0.2.0 (commit e89def1) added, each link with what that
// release showed. This list is frozen: teachers have such links on paper. The notation is that of
// ../0.1.0/links.js. The lab's verdicts, statistics and bins are no part of the promise.
const not = (text) => ({ not: text });

const views = {
  "ferrers?hide=1": ["field:7+4+3", "Reveal", not("3+3+3+2+1+1+1")],
  "franklin?tab=pairs&n=22": ["on:pairs", "field:22", "45 … 44", "7+6+5+4"],
  "franklin?tab=move&n=22&p=9,8,2": ["on:move", "field:9+8+2"],
  "bijections?tab=pairs&map=sylvester&n=7": ["on:pairs", "7 … 4+3 … 3+3+1 … 4+2+1"],
  "bijections?tab=move&n=7&p=7,7,1&hide=1&guess=13,2": [
    "on:move",
    "field:7+7+1",
    "field:13+2",
    not("14+1"),
  ],
  "list?n=30&hide=1": ["field:30", not("5604")],
  "count?n=200&hide=1": ["field:200", not("3972999029388")],
  "count?tab=growth&scale=error&n=100": ["on:error", "4.57%"],
  "series?kind=coins&hide=1": ["field:100", not("4562")],
  "feasible?q=18&n=5&x=44&counting=1": ["field:44", "45 … 39 … 6", "P(9, 4, 8)"],
  "feasible?tab=curves&q=20&n=6&samples=5&paired=1": ["field:5", "5 × Draw and discard"],
  "feasible?tab=data&source=counts&counts=40,12,5,3": ["60 into 4 parts", "on:ranks"],
  "feasible?tab=data&counts=40,12,5,3&chart=evenness": ["on:evenness", "0.511 … 37"],
  "feasible?tab=data&counts=40,12,5,3&chart=skewness": ["on:skewness", "0.989"],
  "feasible?tab=data&counts=40,12,5,3&chart=median": ["on:median", "8.5"],
  "feasible?tab=data&counts=40,12,5,3&table=1": ["on:table", "4 counts with total 60"],
  "compositions?tab=count&n=9&r=5&by=corners": ["on:corners", "55 − 3 · 10 = 25"],
  "compositions?n=9&r=5&by=rows": ["on:rows", "45 + 10 = 55"],
  "compositions?n=9&r=5&by=product": ["on:product", "19 + 6 = 25"],
  "compositions?tab=estimates": ["on:estimates", "17.8571", "31.6%"],
  "compositions?tab=sample&k=4&seed=3": ["on:sample", "10,000", "2,344 … 943"],
};

const walk = {
  "walk?n=3&odds=2:2,1&p=2,1": ["on:2+1", "5/12"],
  "walk?n=3&odds=fair;2:1,3&p=3": ["1/4 … 3/4", "1/8"],
  "walk?n=4&odds=even&seed=3&draws=997": ["0.136 … 0.303 … 0.175 … 0.256 … 0.130"],
  "walk?n=5&odds=fair&seed=3&draws=997": ["0.160 … 0.174 … 0.130 … 0.130 … 0.121 … 0.139 … 0.144"],
};

/** Each starter, and a piece of its program. */
const STARTERS = {
  slice: "roll(rest)",
  "corner-walk": "pick(rows)",
  "largest-first": "P(rest, k)",
  "nijenhuis-wilf": "d * p",
  "coin-flip": "> parts",
  "bent-coin": "coin(1, 3)",
  sorted: "coin(1, 2)",
  fristedt: "outOf",
};

const samplers = {
  "samplers?n=4&use=none&hand=17,23,61,13,19": ["133", "17 … 23 … 61 … 13 … 19"],
  "samplers?n=5&use=slice&draws=997&p=3,2": ["on:3+2", "0.1705", "170×"],
  "samplers?n=3&k=4&r=1&use=composition-triangle&draws=997": ["0.1996 … 0.1996 … 0.2026 … 0.3982"],
  "samplers?part=watch&sampler=composition-triangle&k=4&n=7&seed=3": [
    "on:composition-triangle",
    "6/28 … 7/28 … 6/28 … 5/28 … 4/28",
  ],
  "samplers?part=invent&n=4&code=return+%5Bn%5D;": ["on:invent", "field:4", "field:return [n];"],
};
for (const [starter, piece] of Object.entries(STARTERS)) {
  samplers[`samplers?part=invent&starter=${starter}`] = [`on:${starter}`, piece];
}

/** Each lesson's steps in order, as the address bar showed them. */
const STEPS = {
  diagrams: [
    "ferrers?p=3,1&from=diagrams.four&bare=1&hide=1",
    "ferrers?p=8&from=diagrams.eight&bare=1&hide=1",
    "ferrers?p=5,1,1,1&from=diagrams.odd&bare=1&hide=1",
    "ferrers?p=5,2,1&from=diagrams.distinct&bare=1&hide=1",
    "bijections?map=glaisher&p=7,3,3,1,1,1&from=diagrams.glaisher&bare=1&hide=1",
    "ferrers?p=5&from=diagrams.flip&bare=1&hide=1",
    "ferrers?p=6,3,1&from=diagrams.trade&bare=1&hide=1",
    "ferrers?p=3,2,1&from=diagrams.self-conjugate&bare=1&hide=1",
  ],
  stamps: [
    "series?stock=1:3,2:2&n=4&from=stamps.few&bare=1",
    "series?kind=free&n=5&step=1&from=stamps.brackets&bare=1",
    "series?n=50&step=4&from=stamps.postage&bare=1",
    "list?n=8&show=text&from=stamps.copies&bare=1",
    "series?kind=unlimited&parts=82&n=85&from=stamps.unlimited&bare=1",
    "series?kind=unlimited&z=z&n=6&k=3&upto=7&from=stamps.second-variable&bare=1",
    "series?kind=distinct&upto=8&n=4&from=stamps.misprint&bare=1",
  ],
  franklin: [
    "ferrers?p=5,4&from=franklin.parity&bare=1&hide=1",
    "franklin?p=9,8,5,3&from=franklin.move&bare=1&hide=1",
    "franklin?p=4,3&from=franklin.stuck&bare=1&hide=1",
    "franklin?p=6,5,4&from=franklin.pentagonal&bare=1&hide=1",
    "franklin?p=4,3&from=franklin.cancel&bare=1&hide=1",
    "count?tab=steps&method=euler&n=12&from=franklin.recurrence&bare=1",
    "count?tab=steps&method=euler&n=30&from=franklin.hundred&bare=1",
  ],
  growth: [
    "count?n=20&from=growth.million&bare=1",
    "bijections?map=plus-or-comma&from=growth.compositions&bare=1",
    "count?tab=triangle&n=12&k=4&rows=17&from=growth.trace-on&bare=1",
    "list?n=10&rules=length:5&from=growth.build-raised&bare=1",
    "count?tab=growth&n=100&from=growth.digits-ahead&bare=1",
    "count?tab=steps&method=coins&misprint=1&from=growth.misprint&bare=1&hide=1",
    "count?tab=remainders&m=5&from=growth.ramanujan&bare=1&hide=1",
  ],
  random: [
    "samplers?use=none&hand=0&from=random.fair-people&bare=1&hide=1",
    "samplers?use=slice&draws=0&from=random.slice&bare=1&hide=1",
    "walk?draws=0&from=random.walk-node&bare=1&hide=1",
    "walk?draws=0&seed=2&from=random.misprint&bare=1&hide=1",
    "walk?n=5&tree=1&draws=0&from=random.coins-lost&bare=1&hide=1",
    "samplers?draws=100&seed=4&from=random.judge&bare=1&hide=1",
    "shape?n=10000&samplers=boltzmann,corner-walk,slice&from=random.shape&bare=1&hide=1",
    "list?n=6&from=random.largest-first&bare=1",
  ],
  invent: [
    "samplers?part=invent&starter=slice&n=4&from=invent.read&bare=1&hide=1",
    "samplers?part=invent&starter=slice&n=4&from=invent.proof&bare=1",
    "samplers?part=invent&starter=bent-coin&n=4&from=invent.bent&bare=1",
    "samplers?part=invent&starter=coin-flip&n=5&from=invent.sorted&bare=1&hide=1",
    "samplers?part=invent&starter=fristedt&n=4&from=invent.fristedt&bare=1",
    "walk?n=3&odds=even&draws=0&p=2&from=invent.level-3&bare=1",
    "walk?n=4&odds=2:2,1;1,1:1,2&draws=0&p=3&from=invent.level-4&bare=1",
    "walk?n=5&odds=fair&draws=10000&p=2&from=invent.price&bare=1",
  ],
};

const lessons = {
  "lessons?sheet=teacher": Object.keys(STEPS).map((id) => `#/lessons?lesson=${id}&sheet=answers`),
  "lessons?lesson=stamps&sheet=recap": ["#/lessons?lesson=stamps&step=7", "Still open"],
  "lessons?lesson=invent&sheet=answers": ["81"],
  "lessons?lesson=invent&sheet=work": ["from=invent.read", "from=invent.price", not("81")],
  "ferrers?from=diagrams.flip": ["1.6", "Hide results"],
  "ferrers?from=diagrams.flip&bare=1": ["1.6", not("Hide results")],
};
const lessonViews = {};
Object.entries(STEPS).forEach(([lesson, links], place) => {
  links.forEach((link, index) => {
    const step = `lessons?lesson=${lesson}${index === 0 ? "" : `&step=${index + 1}`}`;
    const heading = new RegExp(`^heading:${place + 1}\\.${index + 1} `, "m");
    lessonViews[link] = [heading, `#/${step}`];
    if (lesson === "invent" || index === 7) lessons[step] = [heading];
  });
});

export const RELEASED_LINKS = { views, walk, samplers, lessons, lessonViews };
