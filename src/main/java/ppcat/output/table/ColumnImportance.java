package ppcat.output.table;

import java.util.List;

/** Which of the catalogue's columns a reader can best do without, when a table is too wide. */
final class ColumnImportance {
  /** From the first to go to the last. What names the row, and its verdict, are not here. */
  private static final List<String> DISPENSABLE =
      List.of(
          ("seconds generated_at version method stored_orbits modulus"
                  + " disc4 disc3 disc2 disc1 disc0 disc_nonsquares disc_zeros disc_squares"
                  + " cond2_value cond1_value alt_cond2 alt_cond1 has_root proof_case"
                  + " orbits depth disagreements b_log a_log size cond2 cond1 predicted")
              .split(" ", -1));

  private static final List<String> ESSENTIAL =
      List.of("p", "n", "q", "a", "b", "is_pp", "pairs", "permutations");

  private ColumnImportance() {}

  /** Higher for a column that should stay longer. One of the user's own outlasts the details. */
  static int of(String name) {
    if (ESSENTIAL.contains(name)) {
      return DISPENSABLE.size() + 1;
    }
    return DISPENSABLE.contains(name) ? DISPENSABLE.indexOf(name) : DISPENSABLE.size();
  }
}
