package org.mmsweep.job.input;

import java.util.List;
import java.util.Set;
import org.mmsweep.model.scene.Vehicle;

/**
 * The vehicles at one instant, by their centres in the map's coordinates.
 *
 * @param timeS NaN if it is not of a trace
 * @param unequipped the ids of those that only block
 */
public record Frame(double timeS, List<Vehicle> vehicles, Set<String> unequipped) {}
