/** Keeps exceptions away from the host's loop. */
package dev.tweakframe.internal.fault;
