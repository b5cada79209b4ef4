/** One description of each class, which rows, preset paths, search and rewind all use. */
package dev.tweakframe.internal.type;
