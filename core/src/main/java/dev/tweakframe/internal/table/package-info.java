/** A list of like objects as a table: its columns, its order and its selection. */
package dev.tweakframe.internal.table;
