package dev.tweakframe.internal.rewind.layout;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** What the program or the user has left out of a recording. The user may add to it at any time, from any thread. */
public final class Exclusions {
    /** One field of one object. For a static field the holder is its class. */
    public record Place(Object holder, Field field) {
        boolean is(Object otherHolder, Field otherField) {
            return holder == otherHolder && field.equals(otherField);
        }
    }

    private final Set<Field> fields = ConcurrentHashMap.newKeySet();
    private final List<Class<?>> types = new CopyOnWriteArrayList<>();
    private final List<Object> objects = new CopyOnWriteArrayList<>();
    private final List<Place> places = new CopyOnWriteArrayList<>();

    /** Leaves a field out in every object that has it. */
    public void addField(Field field) {
        fields.add(field);
    }

    public void addType(Class<?> type) {
        types.add(type);
    }

    /** Sets whether what is inside one object is left out. */
    public void setObject(Object object, boolean leftOut) {
        objects.removeIf(each -> each == object);
        if (leftOut) {
            objects.add(object);
        }
    }

    public void setPlace(Place place, boolean leftOut) {
        places.removeIf(each -> each.is(place.holder(), place.field()));
        if (leftOut) {
            places.add(place);
        }
    }

    public boolean hasField(Field field) {
        return fields.contains(field);
    }

    /** It is asked in every step, and so makes no iterator. */
    public boolean hasType(Class<?> type) {
        for (int i = 0; i < types.size(); i++) {
            if (types.get(i).isAssignableFrom(type)) {
                return true;
            }
        }
        return false;
    }

    public boolean hasObject(Object object) {
        for (int i = 0; i < objects.size(); i++) {
            if (objects.get(i) == object) {
                return true;
            }
        }
        return false;
    }

    public boolean hasPlace(Object holder, Field field) {
        return places.stream().anyMatch(place -> place.is(holder, field));
    }

    public List<Object> objects() {
        return objects;
    }

    public List<Place> places() {
        return places;
    }
}
