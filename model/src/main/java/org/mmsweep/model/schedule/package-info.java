/** Internal. The roadside unit: conflict rules, priorities and the paper's Algorithm 2. */
@NullMarked
package org.mmsweep.model.schedule;

import org.jspecify.annotations.NullMarked;
