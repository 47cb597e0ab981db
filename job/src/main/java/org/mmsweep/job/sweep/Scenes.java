package org.mmsweep.job.sweep;

import java.io.Closeable;
import java.io.IOException;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.mmsweep.job.config.Catalog;
import org.mmsweep.job.config.Point;
import org.mmsweep.job.input.Frame;
import org.mmsweep.job.input.Site;
import org.mmsweep.job.input.SiteFile;
import org.mmsweep.job.input.StreetMap;
import org.mmsweep.job.results.ResultDirectory;
import org.mmsweep.model.Realization;
import org.mmsweep.model.Simulator;

/** One point's scenes, random or from its stored site, and their simulation. */
public final class Scenes implements Closeable {
  private final long seed;
  private final Simulator simulator;
  private final @Nullable SiteFile site;
  private final StreetMap map;

  public Scenes(Point point, long seed, ResultDirectory directory) throws IOException {
    this.seed = seed;
    simulator = new Simulator(point.settings());
    if (point.has(Catalog.TRACE)) {
      Path file = directory.site(Site.keyOf(point));
      site = new SiteFile(directory.fs().open(file), directory.fs().getFileStatus(file).getLen());
      map = site.map();
    } else {
      site = null;
      map = StreetMap.of(simulator.crossroads());
    }
  }

  public StreetMap map() {
    return map;
  }

  public Frame frame(int realization) throws IOException {
    return site == null
        ? new Frame(Double.NaN, simulator.scene(seed, realization).vehicles())
        : site.frame(realization);
  }

  public Realization simulate(Frame frame, int realization) {
    return simulator.run(map.scene(frame.vehicles()), seed, realization);
  }

  @Override
  public void close() throws IOException {
    if (site != null) {
      site.close();
    }
  }
}
