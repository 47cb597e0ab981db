/** The result directory: its tables, its manifest, and the commits that keep the two in step. */
@NullMarked
package org.mmsweep.job.results;

import org.jspecify.annotations.NullMarked;
