/**
 * Turns the state of one object into 32-bit words, and writes such words back into it. A primitive takes one or two
 * words, and a reference takes one, which holds the id of the object that it refers to.
 */
package dev.tweakframe.internal.rewind.layout;
