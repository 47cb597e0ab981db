/** Internal. The built-in schedulers: the values of {@code priority}. */
@NullMarked
package org.mmsweep.model.priority;

import org.jspecify.annotations.NullMarked;
