package dev.tweakframe.internal.type;

import java.util.function.Function;

/**
 * Shows the objects of a class as a JDK collection or map.
 *
 * @param base the class that the view was registered for
 * @param keyType of a map's keys; {@code Object} where the declaration of the member tells
 * @param elementType of the elements or a map's values; {@code Object} where the declaration of the member tells
 */
public record ContainerView(Class<?> base, Class<?> keyType, Class<?> elementType, Function<Object, ?> wrap) {}
