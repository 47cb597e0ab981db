package org.mmsweep.model.scene;

/**
 * Someone of whom the participants should know: a person, or a vehicle that takes no part.
 *
 * @param box as the scene gave it. A person and a vehicle may have the same id, so it takes the
 *     kind too to follow one from scene to scene
 */
public record RoadUser(Kind kind, Vehicle box) {
  /** Later releases may add to these. */
  public enum Kind {
    VEHICLE,
    PERSON
  }
}
