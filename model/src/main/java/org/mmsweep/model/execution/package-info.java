/** Internal. The true channel, and what vehicles really hold. */
@NullMarked
package org.mmsweep.model.execution;

import org.jspecify.annotations.NullMarked;
