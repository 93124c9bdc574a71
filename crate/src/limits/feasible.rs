//! Limits on feasible sets and data files.

limits! {
    FEASIBLE_TOTAL = 1_000_000, "the total of a feasible set";
    FEASIBLE_PARTS = 2_000, "the number of parts of a feasible set";
    FEASIBLE_SAMPLES = 100, "the samples of 500 drawn from a feasible set at once";
    DATA_BYTES = 5_000_000, "the bytes of a data file";
    DATA_CELLS = 1_000_000, "the cells of a data file";
    WORKBOOK_BYTES = 50_000_000, "the unpacked bytes of a workbook";
}
