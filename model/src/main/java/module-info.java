/**
 * The simulated system. The exported packages are the supported library; start at {@link
 * org.mmsweep.model.Cycle}. The others may change in any release.
 */
module org.mmsweep.model {
  requires static org.jspecify;
  requires org.apache.commons.rng.api;
  requires org.apache.commons.rng.core;

  exports org.mmsweep.model;
  exports org.mmsweep.model.scene;
  exports org.mmsweep.model.schedule;
}
