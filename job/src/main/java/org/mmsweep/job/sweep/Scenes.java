package org.mmsweep.job.sweep;

import java.io.Closeable;
import java.io.IOException;
import java.util.Set;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.mmsweep.job.config.Catalog;
import org.mmsweep.job.config.Point;
import org.mmsweep.job.input.Frame;
import org.mmsweep.job.input.Site;
import org.mmsweep.job.input.SiteFile;
import org.mmsweep.job.input.StreetMap;
import org.mmsweep.job.results.Manifest;
import org.mmsweep.job.results.ResultDirectory;
import org.mmsweep.model.Realization;
import org.mmsweep.model.Simulator;

/** One point's scenes, random or from its stored site, and their simulation. */
public final class Scenes implements Closeable {
  private final long seed;
  private final Simulator simulator;
  private final @Nullable SiteFile site;
  private final StreetMap map;

  /** The scenes as today's readers cut them. */
  public Scenes(Point point, long seed, ResultDirectory directory) throws IOException {
    this(point, Manifest.Entry.REVISION, seed, directory);
  }

  /** The scenes from which a point's stored rows came. */
  public Scenes(Manifest.Entry entry, long seed, ResultDirectory directory) throws IOException {
    this(entry.point(), entry.revision(), seed, directory);
  }

  private Scenes(Point point, int revision, long seed, ResultDirectory directory)
      throws IOException {
    this.seed = seed;
    simulator = new Simulator(point.settings());
    if (point.has(Catalog.TRACE)) {
      Path file = directory.site(Site.keyOf(point, revision));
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

  /** How many frames there are; random scenes have no end. */
  int count() throws IOException {
    return site == null ? Integer.MAX_VALUE : site.count();
  }

  public Frame frame(int realization) throws IOException {
    return site == null
        ? new Frame(Double.NaN, simulator.scene(seed, realization).vehicles(), Set.of())
        : site.frame(realization);
  }

  public Realization simulate(Frame frame, int realization) {
    return simulator.run(map.scene(frame), seed, realization);
  }

  @Override
  public void close() throws IOException {
    if (site != null) {
      site.close();
    }
  }
}
