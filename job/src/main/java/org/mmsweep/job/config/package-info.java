/** Sweep files and {@code --set}: from what the user wrote to a checked grid of points. */
@NullMarked
package org.mmsweep.job.config;

import org.jspecify.annotations.NullMarked;
