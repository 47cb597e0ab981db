package org.mmsweep.job.sweep;

import java.util.List;
import org.mmsweep.job.config.Catalog;
import org.mmsweep.job.config.Point;
import org.mmsweep.job.config.Sweep;
import org.mmsweep.job.input.Site;
import org.mmsweep.job.own.Schedulers;

/**
 * A run whose input has all been read and checked: it needs none of the user's files any more.
 *
 * @param siteFolder the URI of a folder that has a file for each site, named by its key
 */
public record Request(
    Sweep sweep, List<Site> sites, String siteFolder, boolean overwrite, Schedulers schedulers) {

  /** The most realizations that a point gets: the sweep's count, or its trace's frames if fewer. */
  public int cap(Point point) {
    if (!point.has(Catalog.TRACE)) {
      return sweep.realizations();
    }
    String key = Site.keyOf(point);
    return Math.min(
        sweep.realizations(),
        sites.stream().filter(site -> site.key().equals(key)).findFirst().orElseThrow().frames());
  }
}
