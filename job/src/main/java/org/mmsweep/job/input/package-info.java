/** Scenes from outside: scene files, and the surroundings of junctions cut from SUMO's files. */
@NullMarked
package org.mmsweep.job.input;

import org.jspecify.annotations.NullMarked;
