//! Limits on samplers, their laws and their tallies.

limits! {
    SLICE = 1_000_000_000, "n for Algorithm 1";
    CORNER_WALK = 100_000_000, "n for Algorithm 2";
    LARGEST_FIRST = 4_000, "n for Algorithm 3";
    NIJENHUIS_WILF = 50_000, "n for Algorithm 4 and for draw and discard";
    COIN_FLIP = 50_000, "n for Algorithm 5";
    BOLTZMANN = 1_000_000_000, "n for divide and conquer";
    BOLTZMANN_WITH_LENGTH = 1_000_000, "n for divide and conquer with a given length";
    PLANCHEREL = 1_000_000, "n for the Plancherel sampler";
    SAMPLE_STEPS = 5_000_000_000, "the expected steps in one run of a sampler";
    SAMPLE_ROWS = 2_000_000, "the draws in a sample and the rows in a tally";
    SAMPLE_PARTS = 25_000_000, "the parts in a sample or a tally";
    LAW_OUTCOMES = 100_000, "the outcomes in an exact law";
    LAW_PARTS = 4_000_000, "the parts in an exact law";
    TRACE = 60, "n and the length when one draw is watched";
    TRACE_DRAW = 10_000, "the number of the draw that is watched";
    LAB = 50_000, "n in the sampler lab";
    JUDGED_OUTCOMES = 100_000, "the counts that are judged";
    JUDGED_DRAWS = 10_000_000_000_000, "the sum of the counts that are judged";
    DEGREES_OF_FREEDOM = 100_000_000, "the degrees of freedom of χ²";
}
