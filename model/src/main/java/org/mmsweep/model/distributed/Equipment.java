package org.mmsweep.model.distributed;

import org.mmsweep.model.conflict.InterferenceRule;
import org.mmsweep.model.radio.Radio;

/**
 * What is built into every vehicle alike. It says nothing of any scene.
 *
 * @param radio with the margin
 * @param lossesAreExact whether a link that is expected is sure to be there
 */
record Equipment(Radio radio, InterferenceRule rule, Parcels parcels, boolean lossesAreExact) {}
