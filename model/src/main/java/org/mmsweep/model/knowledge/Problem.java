package org.mmsweep.model.knowledge;

import java.util.BitSet;
import java.util.Optional;
import org.mmsweep.model.conflict.InterferenceRule;
import org.mmsweep.model.perception.Coverage;
import org.mmsweep.model.radio.Network;
import org.mmsweep.model.radio.Radio;
import org.mmsweep.model.traffic.Lineup;

/**
 * What the roadside unit knows before the first slot.
 *
 * @param reported the vehicles as they reported themselves
 * @param radio with the planner's margin
 * @param sources the vehicles that generate a datum
 * @param capacityM2 of a merged datum; absent where data travel as they were sensed
 * @param slotLimit the cycle ends after so many slots
 * @param seed for the scheduler's own draws
 */
public record Problem(
    Lineup reported,
    Radio radio,
    Network network,
    Coverage coverage,
    BitSet sources,
    InterferenceRule rule,
    boolean skipsRedundant,
    Optional<Double> capacityM2,
    int slotLimit,
    long seed) {}
