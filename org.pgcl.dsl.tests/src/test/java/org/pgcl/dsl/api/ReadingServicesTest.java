package org.pgcl.dsl.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Provider;
import com.google.inject.spi.InjectionPoint;
import java.lang.reflect.Field;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.pgcl.dsl.syntax.PgclResource;
import org.pgcl.dsl.testing.Programs;

/** The API must read as the editors and builds do, whatever the runtime module or Xtext gain. */
class ReadingServicesTest {
  /** These serve only to save, validate or lex, or are settings, which the API fixes otherwise. */
  private static final String OWN_WAY =
      "serializer|validator|resourceServiceProvider|partialParser|lexerProvider"
          + "|languageName|encodingProvider|encoder";

  /** The class of each service that is injected, by its path from the resource. */
  private static Map<String, Class<?>> services(PgclResource resource) throws Exception {
    Map<String, Class<?>> found = new TreeMap<>();
    collect("resource", resource, found);
    collect("parser", resource.getParser(), found);
    return found;
  }

  private static void collect(String path, @Nullable Object service, Map<String, Class<?>> found)
      throws Exception {
    if (service == null) {
      return;
    }
    boolean isProvider = service instanceof Provider<?>;
    found.put(path, isProvider ? Provider.class : service.getClass());
    for (InjectionPoint point : InjectionPoint.forInstanceMethodsAndFields(service.getClass())) {
      if (point.getMember() instanceof Field field && !field.getName().matches(OWN_WAY)) {
        field.setAccessible(true);
        collect(path + "." + field.getName(), field.get(service), found);
      }
    }
  }

  @Test
  void hasTheServicesThatTheInjectorWouldGive() throws Exception {
    assertThat(services(Language.documents().parse("")))
        .hasSizeGreaterThan(20)
        .isEqualTo(services(Programs.parse("")));
  }
}
