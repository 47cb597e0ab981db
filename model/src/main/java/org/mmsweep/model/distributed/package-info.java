/**
 * Internal. Scheduling without a roadside unit. A {@code Station} is the logic of one vehicle, and
 * {@code ControlChannel} the control channel between them.
 */
@NullMarked
package org.mmsweep.model.distributed;

import org.jspecify.annotations.NullMarked;
