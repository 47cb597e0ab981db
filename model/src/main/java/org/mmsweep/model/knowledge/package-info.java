/** Internal. The books that are kept for a scheduler. Nothing here knows the truth. */
@NullMarked
package org.mmsweep.model.knowledge;

import org.jspecify.annotations.NullMarked;
