/** Internal. Sets of small integers, packed into words. */
@NullMarked
package org.mmsweep.model.bits;

import org.jspecify.annotations.NullMarked;
