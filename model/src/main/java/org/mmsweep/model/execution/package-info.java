/** Internal. The true channel. */
@NullMarked
package org.mmsweep.model.execution;

import org.jspecify.annotations.NullMarked;
