package org.pgcl.dsl.api;

import com.google.inject.Provider;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Hands services to the fields of their type. Xtext has no setters for several of them, and reading
 * its {@code Inject} annotations is the slow part of Guice.
 */
final class Wiring {
  private final Map<Class<?>, Object> services = new HashMap<>();
  private final Map<Class<?>, Provider<?>> providers = new HashMap<>();

  /** Fills the service from those before it. */
  <T> void add(Class<T> type, T service) {
    services.put(type, fill(service));
  }

  <T> void addProvider(Class<T> type, Provider<T> provider) {
    providers.put(type, provider);
  }

  <T> T fill(T client) {
    for (Class<?> type = client.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        boolean isOpen = (field.getModifiers() & (Modifier.STATIC | Modifier.FINAL)) == 0;
        Object service = isOpen ? serviceFor(field) : null;
        if (service != null) {
          set(field, client, service);
        }
      }
    }
    return client;
  }

  private @Nullable Object serviceFor(Field field) {
    return field.getType() == Provider.class
            && field.getGenericType() instanceof ParameterizedType provider
        ? providers.get(provider.getActualTypeArguments()[0])
        : services.get(field.getType());
  }

  private static void set(Field field, Object client, Object service) {
    field.setAccessible(true);
    try {
      field.set(client, service);
    } catch (IllegalAccessException refused) {
      throw new LinkageError("cannot set " + field, refused);
    }
  }
}
