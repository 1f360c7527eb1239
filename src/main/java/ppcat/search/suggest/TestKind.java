package ppcat.search.suggest;

import java.util.List;

/**
 * A kind of test that a condition may use. To add one, implement this and name it in {@link
 * Learner}.
 */
interface TestKind {
  /**
   * Tests that may part the wanted matches from the other cases. The learner tries each of them.
   */
  List<Proposal> propose(Focus focus);
}
