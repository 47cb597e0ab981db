/** SUMO's files as SUMO means them: scenarios, networks, polygons, vehicle types and traces. */
@NullMarked
package org.mmsweep.job.sumo;

import org.jspecify.annotations.NullMarked;
