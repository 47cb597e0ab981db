/**
 * The two self-contained pages, a sweep's report and a realization's replay, and the paper's
 * claims.
 */
@NullMarked
package org.mmsweep.job.report;

import org.jspecify.annotations.NullMarked;
