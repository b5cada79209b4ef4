/** Ways to shape an auto dialog: annotations for members, and editors for types. */
package dev.tweakframe.inspect;
