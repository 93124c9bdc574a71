// Links written against release 1f09b33, each with what it must show. This list is frozen: teachers
// have such links on paper. What counts as shown is in ../../browser/on-screen.js.
//
//   "4+3+1"      this text, as a whole number or partition; " … " stands for anything between
//   "field:12"   a field holds this value
//   "on:dots"    a chosen option has this in its value or name; "|" separates alternatives
//   not("7+1")   the page does not show this
const not = (text) => ({ not: text });

const ferrers = {
  "": ["field:7+4+3"],
  ferrers: ["field:7+4+3", "3+3+3+2+1+1+1", "on:squares", "on:english"],
  "ferrers?p=6,4^2,2,1": ["field:6+4+4+2+1", "5+4+3+3+1+1"],
  "Ferrers/?p=9+5+2": ["field:9+5+2"],
  "ferrers?p=0": ["∅"],
  "ferrers?show=durfee": ["on:durfee"],
  "ferrers?show=corners": ["on:corner"],
  "ferrers?p=17,9,4&show=hooks": ["19 … 18"],
  "ferrers?show=durfee,hooks,corners": ["on:durfee", "on:hook", "on:corner"],
  "ferrers?shape=squares&orientation=english": ["on:squares", "on:english"],
  "ferrers?shape=dots&orientation=french": ["on:dots", "on:french"],
  "ferrers?orientation=Russian": ["on:russian"],
  "ferrers?lang=en": ["lang:en"],
  "count?n=100&lang=de": ["lang:de", /190\.\s?569\.\s?292/],
};

const franklin = {
  franklin: ["field:7+6+5+3+2", "field:12", "6+3+2+1"],
  "franklin?p=9,8,7,4&n=30": ["field:9+8+7+4", "148", "8+7+6+4+3+2"],
  "franklin?n=30&page=2": ["field:30", "148", not("8+7+6+4+3+2")],
};

const bijections = {
  bijections: ["field:5+3+3+3+1+1+1+1", "7+1+1 → 7+2"],
  "bijections?map=conjugate&n=13&k=5": ["6+4+1+1+1 → 5+2+2+2+1+1"],
  "bijections?map=glaisher&d=3&p=2^4,1&n=24": ["field:2+2+2+2+1", "431", "20+1+1+1+1 → 20+3+1"],
  "bijections?d=3&n=24&page=2": ["431", not("23+1")],
  "bijections?inverse=1&p=12,6,5": ["field:12+6+5", "on:backward|inverse"],
  "bijections?map=sylvester": ["7+1+1 → 6+3"],
  "bijections?map=unfold-hooks&n=21": ["6+5+4+3+2+1 → 11+7+3"],
  "bijections?map=triangle-length&n=13&k=5": ["5+2+2+2+2 → 4+1+1+1+1"],
  "bijections?map=triangle-largest&n=13&k=5": ["5+3+3+2 → 4+3+3+2"],
  "bijections?map=add-one&n=0": ["∅ → 1"],
  "bijections?map=fibonacci&n=9": ["5+4 → 5+1+1"],
  "bijections?map=plus-or-comma&p=2,1,3": ["field:2+1+3", "1+2+1 → 1,1+1,1"],
  "bijections?map=plus-or-comma&inverse=true&p=1+1,1": ["field:1+1,1"],
  "bijections?map=n-fold&p=9,5,1&cell=13": ["field:9+5+1", "field:13"],
  "bijections?map=n-fold&inverse=1&p=4,1&d=7&k=5&cell=6": ["field:4+1", "5×7", "field:6"],
  "bijections?p=7,5,5&predict=1&guess=9,6,2": ["field:7+5+5", "field:9+6+2"],
  "bijections?compare=1": ["7+1+1 → 7+2", "7+1+1 → 6+3"],
};

const list = {
  list: ["field:8", "22", "3+3+2"],
  "list?n=40&rules=length:5": ["1115"],
  "list?n=40&rules=minLength:12": ["17040"],
  "list?n=40&rules=maxLength:5": ["1747"],
  "list?n=40&rules=minPart:3": ["1775"],
  "list?n=40&rules=maxPart:7": ["6430"],
  "list?n=40&rules=largestPart:9": ["3589"],
  "list?n=40&rules=maxCopies:2": ["5834"],
  "list?n=40&rules=distinct": ["1113", "9+8+7+6+5+4+1"],
  "list?n=40&rules=minGap:2": ["374"],
  "list?n=40&rules=partsIn:1,2,3,5": ["521"],
  "list?n=40&rules=residues:1,5mod6": ["169"],
  "list?n=8&rules=odd": ["3+3+1+1", not("4+3+1")],
  "list?n=40&rules=stock:10^3,5^5,2^4,1^6": ["20", "10+10+10+5+5"],
  "list?n=40&rules=length:8;maxPart=9;maxcopies:4": ["493"],
  "list?tab=all&show=diagrams&order=rising&panel=index&n=30&p=12,9,9": ["5604", "4352"],
  "list?n=30&show=text&at=1000": ["on:text", "6+5+5+5+4+3+2", not("6+5+5+5+4+3+1+1")],
  "list?n=500&at=10^20": ["2300165032574323995027", "field:100000000000000000000"],
  "list?n=30&order=falling": ["29+1", "27+2+1"],
  "list?n=30&order=length": ["29+1", "15+15"],
  "list?n=30&panel=compare&p=14,9,7&q=12,12,6": ["5604", "field:14+9+7", "field:12+12+6"],
  "list?tab=families": ["1113", "5+1+1+1", "4+3+1"],
  "list?tab=families&pair=euler&upTo=60": ["10880"],
  "list?tab=families&pair=glaisher": ["5834"],
  "list?tab=families&pair=self-conjugate": ["46", "4+2+1+1", "7+1"],
  "list?tab=families&pair=conjugate": ["478"],
  "list?tab=families&pair=rogers-ramanujan&n=12": ["374", "7+4+1", "6+4+1+1"],
  "list?tab=families&pair=near-miss": ["190", "169"],
  "list?tab=families&left=all&right=maxPart:7": ["37338", "6430"],
  "list?tab=families&left=minPart:3&right=self-conjugate&n=12": ["1775", "5+3+2+1+1"],
};

const count = {
  count: ["190569292"],
  "count?tab=number&n=200": ["3972999029388"],
  "count?race=1": [/(\d [µm]?s$[\s\S]*?){4}/m],
  "count?tab=steps": ["field:8", "1 … 1 … 2 … 3 … 5 … 7 … 11 … 15 … 22"],
  "count?tab=steps&method=coins&n=20": ["627", "on:coin"],
  "count?tab=steps&n=20&step=100": ["field:100", "192", not("627")],
  "count?tab=steps&n=20&misprint=1": ["2714"],
  "count?tab=steps&method=euler&n=15&step=7": ["field:15", "11+7-2-1 = 15"],
  "count?tab=steps&method=divisors&n=11&step=7": ["field:11", "105"],
  "count?tab=steps&method=rademacher&n=150&step=2": ["40853235279.3431", "field:2"],
  "count?tab=triangle": ["P(18,5)", "57"],
  "count?tab=triangle&n=12&k=4": ["P(12,4)", "5+3+2+2"],
  "count?tab=triangle&rows=22&whole=1": ["1002", "on:whole"],
  "count?tab=growth&scale=log": ["5604", "on:log"],
  "count?tab=growth&n=70&scale=linear": ["4087968", "on:linear"],
  "count?tab=remainders": ["5k+4", "30"],
  "count?tab=remainders&m=7&period=6&n=19": ["field:7", "6k+5", "490", "70"],
};

const series = {
  series: ["field:85", "14", "20+20+10+10+10+5+5+5"],
  "series?kind=stamps&stock=2,3,7:9&n=200": ["285"],
  "series?kind=coins": ["4562"],
  "series?kind=distinct&parts=30&n=40": ["1080"],
  "series?kind=copies&d=3&parts=30": ["2210"],
  "series?kind=unlimited&parts=60&step=4&z=1": ["1906"],
  "series?kind=odd&parts=45": ["2048"],
  "series?kind=free": ["5+2", "4+3", "6+1"],
  "series?kind=free&factors=0,11,13;17,19&n=30": ["19+11", "17+13"],
  "series?kind=unlimited&upto=77": ["field:77"],
  "series?kind=unlimited&parts=12&z=z&n=11&k=3&way=2": ["on:7+3+1", "5+4+2", not("10+1")],
  "series?kind=distinct&parts=26&z=-1": ["165", "83 … 82"],
  "series?kind=distinct&parts=26&z=−1": ["83 … 82"],
};

const walk = {
  walk: ["field:6", "1/11"],
  "walk?n=7&seed=5&draws=300&tree=1": ["1/15", "63", "11.1%", "9.5%"],
  "walk?n=7&p=4,2,1": ["on:4+2+1"],
  "walk?p=3,2,1&path=5": [
    "∅ → 1 → 2 → 2+1 → 2+2 → 2+2+1 → 3+2+1 … ∅ → 1 → 2 → 2+1 → 2+2 → 2+2+1 → 3+2+1",
  ],
};

/** A row for each partition of 6, a column for each of Algorithms 1 to 5. */
const PUBLISHED_TABLE = [
  "0.0014 … 0.0316 … 0.0909 … 0.0908 … 0.0910",
  "0.0209 … 0.0843 … 0.0910 … 0.0914 … 0.0912",
  "0.0627 … 0.1132 … 0.0912 … 0.0909 … 0.0911",
  "0.0207 … 0.0597 … 0.0908 … 0.0909 … 0.0914",
  "0.0553 … 0.1178 … 0.0911 … 0.0910 … 0.0911",
  "0.1673 … 0.1851 … 0.0909 … 0.0912 … 0.0911",
  "0.0556 … 0.0606 … 0.0909 … 0.0910 … 0.0899",
  "0.1248 … 0.1184 … 0.0907 … 0.0910 … 0.0906",
  "0.1248 … 0.1137 … 0.0909 … 0.0909 … 0.0907",
  "0.1999 … 0.0844 … 0.0908 … 0.0908 … 0.0909",
  "0.1665 … 0.0313 … 0.0909 … 0.0902 … 0.0911",
];

const samplers = {
  "samplers?n=6&draws=1000000&seed=1": PUBLISHED_TABLE,
  samplers: ["0.0000 … 0.0500 … 0.1400"],
  "samplers?part=compare&by=outcome&n=5&seed=7&draws=9973&use=slice,corner-walk": [
    "0.2468 … 0.1632",
    not("0.1524"),
  ],
  "samplers?n=5&seed=7&draws=9973&use=largest-first,nijenhuis-wilf,coin-flip": [
    "0.1524 … 0.1492 … 0.1472",
    not("0.2468"),
  ],
  "samplers?n=5&seed=7&draws=9973&use=unrank,reject,boltzmann,plancherel": [
    "0.1465 … 0.1492 … 0.1415 … 0.3025",
  ],
  "samplers?n=12&rules=length:4;maxPart:5&draws=997": ["5+5+1+1", "0.1394 … 0.1123"],
  "samplers?use=slice&draws=endless": [/0\.001[2-6]\b/],
  "samplers?n=9&use=slice&draws=997&page=2": ["0.0913", "0.1334"],
  "samplers?n=9&use=slice&draws=997&by=largestPart": ["0.1795", "0.1946"],
  "samplers?n=12&use=slice&draws=5000&by=length": ["0.2496", "0.3134"],
  "samplers?n=100&use=boltzmann&draws=997": ["190569292", "0.1163"],
  "samplers?n=4&k=2&r=3&use=composition-exact,composition-bars,composition-marginal&draws=997": [
    "0.3350",
    "0.3139",
    "0.3551",
  ],
  "samplers?n=7&k=4&r=5&use=composition-marginal&draws=997&by=firstEntry": ["0.2538", "0.0632"],
  "samplers?n=7&k=4&r=5&use=composition-marginal&draws=997&by=lastEntry": ["0.2177", "0.0863"],
  "samplers?part=watch&sampler=coin-flip": ["on:coin-flip"],
  "samplers?part=watch&sampler=slice&n=60&seed=3&number=4": [
    "on:watch",
    "field:60",
    /(?<![\d./])36\b/,
  ],
  "samplers?part=mystery": ["on:mystery", "20"],
  "samplers?part=mystery&case=3&size=5&clues=500&guess=fair": ["77 … 70 … 56 … 81", "on:fair"],
  "samplers?part=mystery&case=4&size=5&clues=5000&guess=biased": ["425 … 659 … 843", "on:biased"],
};

const shape = {
  shape: ["p=33,22,20,19,14,13^3,10^2,9^2,8^2,7,6,5,4^2,3^10,2^9,1^25"],
  "shape?n=40&seed=3&mode=draw&samplers=boltzmann,corner-walk,plancherel,slice": [
    "p=16,8,7,3,1,1,1,1,1,1",
    "p=11,11,5,5,3,2,1,1,1",
    "p=11,8,6,4,3,3,2,1,1,1",
    "p=24,12,3,1",
  ],
  "shape?n=50&mode=grow": ["field:50", "on:grow"],
};

const feasible = {
  feasible: ["1579", "1945", "20+8+6+3+2+1"],
  "feasible?q=18&n=5&x=50": ["57", "10+5+1+1+1"],
  "feasible?q=18&n=5&x=50&zeros=1": ["141", "8+3+3+2+2"],
  "feasible?tab=decode&zeros=0&q=30&n=5&seed=8": ["377", "12+6+6+4+2"],
  "feasible?tab=race&q=30&n=5": ["14715"],
  "feasible?tab=curves&q=60&n=7&samples=13": ["23961", "field:13"],
  "feasible?tab=data&source=counts&counts=40,12,5,3": ["Q = 60", "N = 4", "0.511"],
  "feasible?tab=data&source=letters": ["on:letters"],
};

const compositions = {
  compositions: ["field:6", "field:3", "field:4", "19"],
  "compositions?n=19&k=5&r=7&points=7": ["2380", "4681"],
  "compositions?n=19&k=5&r=7&draws=2000&seed=3": ["5443", "509"],
};

/** Each lesson's steps in order: the id, the link that the step opened, and what that shows. */
const STEPS = {
  diagrams: [
    ["four", "ferrers?p=3,1", "field:3+1"],
    ["eight", "list?n=6", "field:6", "3+2+1"],
    ["odd", "list?n=8", "field:8", "3+3+2"],
    ["distinct", "list?tab=families&pair=euler", "1113"],
    ["glaisher", "bijections?map=glaisher", "7+1+1 → 7+2"],
    ["flip", "ferrers?p=7,4,3", "field:7+4+3"],
    ["trade", "bijections?map=conjugate&p=6,3,1&n=10&k=3", "field:6+3+1", "5+4+1 → 3+2+2+2+1"],
    ["self-conjugate", "ferrers?p=3,2,1", "field:3+2+1"],
  ],
  stamps: [
    ["few", "series?stock=1:3,2:2,5:1&n=5", "2+2+1", "2+1+1+1"],
    ["brackets", "series?kind=free&n=5", "3+2", "4+1"],
    ["postage", "series?n=50&step=0", "field:0", not("field:85")],
    ["copies", "series?kind=distinct", "5+2+1", not("3+3+2")],
    ["unlimited", "series?kind=unlimited&parts=85", "30167357"],
    ["second-variable", "series?kind=unlimited&z=z", "3+3+2", "on:(z)|z "],
    ["misprint", "series?kind=odd", "3+3+1+1", not("3+3+2")],
  ],
  franklin: [
    ["parity", "list?n=9&rules=distinct&order=length", "8+1 … 4+3+2", not("7+1+1"), "on:length"],
    ["move", "franklin", "field:7+6+5+3+2"],
    ["stuck", "franklin?p=4,3&n=7", "field:4+3", "4+2+1"],
    ["pentagonal", "franklin?p=6,5,4&n=15", "field:6+5+4", "6+5+3+1"],
    [
      "cancel",
      "series?kind=distinct&parts=15&z=-1&upto=15&n=6&step=0",
      "on:distinct",
      "field:15",
      "field:6",
      "field:0",
      "on:-1",
    ],
    ["recurrence", "count?tab=steps&method=euler&n=12", "56+42-15-7+1 = 77"],
    ["hundred", "count?tab=steps&method=euler&n=100", "190569292", "on:euler"],
  ],
  growth: [
    ["million", "count?n=20", "627"],
    ["compositions", "bijections?map=plus-or-comma", "field:2+1+3+1"],
    ["trace", "count?tab=triangle&n=12&k=4", "P(12,4)"],
    ["build", "count?tab=triangle&n=14&k=4", "P(14,4) = P(13,3)"],
    ["digits", "count?tab=growth&n=100", "190569292", "on:growth"],
    ["misprint", "count?tab=steps&method=coins&misprint=1", "30 … 45 … 67"],
    ["ramanujan", "count?tab=remainders&m=5", "5k+4"],
  ],
  random: [
    ["fair", "list?n=6", "field:6", "3+2+1"],
    ["slice", "samplers?n=6&use=slice&draws=10000", "0.1702", "0.1992"],
    ["walk", "walk?n=6&draws=0", "1/11", "3+2+1"],
    ["misprint", "walk?n=6&draws=10000", "10.9%", "18.5%", "2.8%"],
    ["coins", "walk?n=6&tree=1&draws=0", "on:one path|tree"],
    ["judge", "samplers?n=6&draws=100&seed=4", "0.0100 … 0.0300 … 0.1000 … 0.1200 … 0.1300"],
    [
      "shape",
      "shape?n=100&samplers=boltzmann,corner-walk",
      "p=20,8^5,5^2,3^3,2^6,1^9",
      "p=15,11,10,10,10,9,9,7,7,4,2,2,1,1,1,1",
    ],
  ],
};

/** Something that each lesson's answer sheet gives away, and its worksheet does not. */
const ANSWERS = {
  diagrams: "3+2+2+1",
  stamps: "30167357",
  franklin: "101",
  growth: "4+4+3+2+2",
  random: "42",
};

const lessons = { lessons: Object.keys(STEPS).map((id) => `#/lessons?lesson=${id}`) };
const lessonViews = {};
for (const [lesson, steps] of Object.entries(STEPS)) {
  const start = `lessons?lesson=${lesson}`;
  // A step is known by its link to a view, which names it as the way back.
  const waysBack = steps.map(([id]) => `from=${lesson}.${id}`);
  lessons[start] = [waysBack[0], not(waysBack[1])];
  lessons[`${start}&sheet=work`] = [...waysBack, not(ANSWERS[lesson])];
  lessons[`${start}&sheet=answers`] = [ANSWERS[lesson]];
  steps.forEach(([, link, ...shown], index) => {
    const step = `${start}&step=${index + 1}`;
    lessons[step] = [waysBack[index]];
    const opened = `${link}${link.includes("?") ? "&" : "?"}${waysBack[index]}`;
    lessonViews[opened] = [...shown, `#/${index === 0 ? start : step}`];
  });
}

export const RELEASED_LINKS = {
  ferrers,
  franklin,
  bijections,
  list,
  count,
  series,
  walk,
  samplers,
  shape,
  feasible,
  compositions,
  lessons,
  lessonViews,
};
