/** Internal. What each datum covers, and the area of any set of data. */
@NullMarked
package org.mmsweep.model.perception;

import org.jspecify.annotations.NullMarked;
