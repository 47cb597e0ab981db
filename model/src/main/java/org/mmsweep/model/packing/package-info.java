/** Internal. From weights to a slot: GWMIN, and a local search. */
@NullMarked
package org.mmsweep.model.packing;

import org.jspecify.annotations.NullMarked;
