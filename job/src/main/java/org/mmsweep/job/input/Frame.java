package org.mmsweep.job.input;

import java.util.List;
import org.mmsweep.model.scene.Vehicle;

/** The vehicles at one instant, by their centres in the map's coordinates. Its time may be NaN. */
public record Frame(double timeS, List<Vehicle> vehicles) {}
