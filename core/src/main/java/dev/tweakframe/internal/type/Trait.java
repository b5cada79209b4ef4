package dev.tweakframe.internal.type;

/** Something that is known about a class and its subclasses, beyond its {@link TypeDescription.Form}. */
public enum Trait {
    /** It stands for native memory, such as an LWJGL struct. */
    NATIVE_HANDLE,
    /** The program frees it explicitly, after which it must not be used again. */
    RESOURCE,
    /** It is an engine's record of something that cannot go back in time, such as the keyboard or OpenGL's state. */
    DEVICE_STATE,
    /** Its data is on the graphics or sound card, as that of a mesh is. */
    DEVICE_DATA,
    /** Its objects are put into a pool and used again as something else. */
    POOLED,
    /** It holds objects that wait to be used again. */
    POOL,
    /** It is shown as its components. */
    ENTITY
}
