/** Reading text as people save it, writing it so that it stays text, and saying what is wrong. */
@NullMarked
package org.mmsweep.job.text;

import org.jspecify.annotations.NullMarked;
