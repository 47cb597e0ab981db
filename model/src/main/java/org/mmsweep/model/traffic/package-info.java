/** Internal. Draws random scenes and decides which vehicles take part. */
@NullMarked
package org.mmsweep.model.traffic;

import org.jspecify.annotations.NullMarked;
