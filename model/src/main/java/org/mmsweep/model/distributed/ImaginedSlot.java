package org.mmsweep.model.distributed;

import org.mmsweep.model.conflict.InterferenceBudget;
import org.mmsweep.model.conflict.InterferenceRule;
import org.mmsweep.model.radio.Links;

/**
 * The links that one vehicle expects in a slot, held to {@code conflict_rule} as far as it can
 * tell.
 */
final class ImaginedSlot {
  private final Links links;
  private final InterferenceRule rule;
  private final int[] expected = new int[Station.ADDRESSES / 2];
  private final double[] spareMw = new double[expected.length];
  private int size;

  ImaginedSlot(Links links, InterferenceRule rule) {
    this.links = links;
    this.rule = rule;
  }

  void clear() {
    size = 0;
  }

  boolean fits(int link) {
    double ownMw = links.toleratedMw(link) * InterferenceBudget.SAFE_SHARE;
    for (int s = 0; s < size; s++) {
      if (rule.limitsSum()) { // which is stricter than its test of pairs
        ownMw -= links.interferenceMw(expected[s], link);
        if (ownMw < 0 || spareMw[s] < links.interferenceMw(link, expected[s])) {
          return false;
        }
      } else if (rule.disturbs(links, link, expected[s])
          || rule.disturbs(links, expected[s], link)) {
        return false;
      }
    }
    return true;
  }

  void add(int link) {
    spareMw[size] = links.toleratedMw(link) * InterferenceBudget.SAFE_SHARE;
    for (int s = 0; rule.limitsSum() && s < size; s++) {
      spareMw[size] -= links.interferenceMw(expected[s], link);
      spareMw[s] -= links.interferenceMw(link, expected[s]);
    }
    expected[size++] = link;
  }
}
