/**
 * Small games on real engines, without a window, in which things spawn and die. The benchmark of rewind and its tests
 * run on them. A quick build leaves this package out, so that it fetches no engine.
 */
package dev.tweakframe.demos.bench.worlds;
