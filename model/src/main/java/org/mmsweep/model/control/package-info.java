/** Internal. The loop, and the controllers of the roadside unit. */
@NullMarked
package org.mmsweep.model.control;

import org.jspecify.annotations.NullMarked;
