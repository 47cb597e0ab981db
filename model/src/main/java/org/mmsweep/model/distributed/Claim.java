package org.mmsweep.model.distributed;

/** The one message of a round: a link that the speaker wants to be part of. */
record Claim(int speaker, int link) {}
