/** Tweakframe without a window, for a server, a unit test or a release build. */
package dev.tweakframe.headless;
