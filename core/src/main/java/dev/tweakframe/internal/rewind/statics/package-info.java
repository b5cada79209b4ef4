/**
 * Finds state that no recorded object leads to: static fields, and the JDK's shared random generators. What can soundly
 * be recorded is added to the recording. The rest is watched, and named once a step is seen to change it.
 */
package dev.tweakframe.internal.rewind.statics;
