/** Scenes from outside: scene files, and SUMO's traces, polygons, networks and vehicle types. */
@NullMarked
package org.mmsweep.job.input;

import org.jspecify.annotations.NullMarked;
