export default {
  groups: { see: "See", count: "Count", sample: "Sample", learn: "Learn" },
  views: "Views",
  menu: "Menu",
  skip: "Skip to the content",
  theme: (dark: boolean): string => (dark ? "Light theme" : "Dark theme"),
  present: "Present",
  stopPresenting: "End the presentation",
  presentingHint: "Page Down and Page Up step through. Esc ends the presentation.",
  share: "Share",
  about: "About and sources",
  badLanguage: (text: string, known: string) =>
    `The link asks for the language “${text}”; there are ${known}.`,
  noSuchView: (route: string) => `There is no view “${route}”, so here is the first one.`,
  broken: "This view ran into a fault and could not be drawn.",
  reset: "Open it afresh",
  withoutWorkers:
    "Background work is blocked here, so the page stands still during a long calculation, and Stop has to wait.",
  sharing: {
    title: "Share what you see",
    copy: "Copy link",
    qr: "QR code of the link",
    tooLong: "This link is too long for a QR code. Copy it instead.",
    fromDisk:
      "This page is open from a file on this computer, so its link works only here. For a class, put the file on a web server; then this window shows a QR code. Computers can also open the file itself, but iPads and phones often cannot. The part from # onwards works with every copy.",
    localOnly:
      "This address works only on this computer. To reach other devices on your network, start the server with --host and open the address it prints.",
    framed: "To download the page, open this link in a tab of its own.",
    download: "Download the page",
    offline: "The whole explorer is one file, and works without a network.",
  },
  credits: {
    licence: (names: string[]) => `Licence: ${names.join(" or ")}, as you choose.`,
    embedded: "The libraries and fonts have their own, listed at the end of this page’s source.",
    sources: "Sources",
    gave: {
      johannesson: "Algorithms 1–5, the experiment at n = 6, and the walk.",
      ziegenbalg: "The stamps, the triangle and many exercises.",
      locey: "Feasible sets.",
      volz: "Compositions.",
    },
    others:
      "Algorithm 4 is due to Nijenhuis and Wilf. Independent numbers of copies are Fristedt’s idea; divide and conquer is Arratia and DeSalvo’s. The limit shapes are theorems of Vershik (uniform), Logan–Shepp and Vershik–Kerov (Plancherel), and Rost (Algorithm 2).",
  },
};
