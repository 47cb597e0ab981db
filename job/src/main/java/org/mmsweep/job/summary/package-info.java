/** Statistics over realizations, from the stored rows: the derived tables and the report's data. */
@NullMarked
package org.mmsweep.job.summary;

import org.jspecify.annotations.NullMarked;
