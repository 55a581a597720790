package org.pgcl.dsl.syntax;

import java.text.Normalizer;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.jspecify.annotations.Nullable;

/**
 * Composes the accents in names, so that two names that look the same are the same. Every other
 * value of the grammar is its text.
 */
public class NameConverters implements IValueConverterService {
  /** The form in which names are compared. */
  public static String normalize(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  /** The parser gives a rule's qualified name, and the linker its simple one. */
  @Override
  public @Nullable Object toValue(@Nullable String text, String rule, @Nullable INode node) {
    boolean isName = rule.equals("Name") || rule.endsWith(".Name");
    return text != null && isName ? normalize(text) : text;
  }

  @Override
  public String toString(Object value, String rule) {
    return value.toString();
  }
}
