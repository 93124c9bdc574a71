/** Words for every variant of one of the crate's error enums. The English comes from the crate. */
export type Wording<Errors> = {
  [Each in Extract<Errors, { code: string }> as Each["code"]]: (problem: Each) => string;
};
