/** Evidence that a sentence is old is in tenths of log odds. It is old with this much. */
export const ENOUGH = 15;
/** The slash is the comma of old prints. Today's text has some too, so they cannot make a sentence old by themselves. */
export const WITH_VIRGULE = 13;
