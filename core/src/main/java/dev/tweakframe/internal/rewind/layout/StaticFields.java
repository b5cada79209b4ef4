package dev.tweakframe.internal.rewind.layout;

/** Stands for the static fields of a class, so that they can be recorded like the fields of an object. */
public record StaticFields(Class<?> owner) {}
