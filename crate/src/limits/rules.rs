//! Limits on counting, listing and ranking under rules. A step is one addition of 63-bit digits.

limits! {
    RULES_SIZE = 1_000_000, "n under rules, and in lists and indices";
    RULES_ENTRIES = 10_000, "the entries of a list within a rule";
    RULES_STEPS = 20_000_000_000, "the steps of one calculation under rules";
    RULES_MEGABYTES = 200, "the megabytes of tables for one calculation under rules";
    LISTED = 1_000_000, "the partitions listed at once";
    LISTED_PARTS = 20_000_000, "the parts listed at once";
    COMPARED = 300, "n in a comparison of two families";
}
