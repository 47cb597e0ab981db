/** Internal. Which links may share a slot: the values of {@code conflict_rule}. */
@NullMarked
package org.mmsweep.model.conflict;

import org.jspecify.annotations.NullMarked;
