/** Users' own schedulers: reading their files, running them, and saying what went wrong. */
@NullMarked
package org.mmsweep.job.own;

import org.jspecify.annotations.NullMarked;
