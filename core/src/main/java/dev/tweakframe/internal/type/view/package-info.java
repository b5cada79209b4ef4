/** JDK collections and maps that show those of an engine. They read its fields, and change it through its methods. */
package dev.tweakframe.internal.type.view;
