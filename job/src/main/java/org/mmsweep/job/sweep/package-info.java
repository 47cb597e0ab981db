/** The Spark job: what is missing, how it is cut into tasks, and when it is committed. */
@NullMarked
package org.mmsweep.job.sweep;

import org.jspecify.annotations.NullMarked;
