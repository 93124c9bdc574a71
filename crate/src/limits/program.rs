//! Limits on programs that draw with dice: on the search for their law, and on the page that runs them.

limits! {
    PROGRAM = 10_000, "n for the law of a program";
    DIE_WEIGHTS = 100_000, "the weights of one pick";
    WEIGHT_BITS = 2_000, "the binary digits of a weight";
    ATTEMPT_CHOICES = 1_000_000, "the choices in one attempt";
    SEARCH_DEPTH = 1_000, "the choices along a path that is searched";
    SEARCH_STEPS = 100_000_000, "the steps of a search of paths";
    SEARCH_SIZE = 3_000_000, "the choices, weights and parts that a search holds";
    INVENT = 20, "n for an invented sampler";
    INVENT_CODE = 20_000, "the characters of an invented sampler";
    INVENT_PATHS = 250_000, "the paths searched at one size of an invented sampler";
    INVENT_DRAWS = 100_000, "the draws of an invented sampler";
    INVENT_WORK_SECONDS = 10, "the seconds for one size of an invented sampler, or for its draws";
    INVENT_SECONDS = 5, "the seconds for one attempt of an invented sampler";
    INVENT_TURNS = 2_000_000, "the turns of all loops in one attempt of an invented sampler";
    INVENT_ENTRIES = 10_000_000, "the entries of lists and texts handled in one attempt of an invented sampler";
    DRAW_RESTARTS = 100_000, "the restarts in one draw of an invented sampler";
}
