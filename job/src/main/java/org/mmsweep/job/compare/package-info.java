/**
 * A few schedulers side by side, on this machine's cores, without Spark and without a directory.
 */
@NullMarked
package org.mmsweep.job.compare;

import org.jspecify.annotations.NullMarked;
