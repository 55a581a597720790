package org.pgcl.dsl.syntax;

import com.google.inject.Singleton;
import java.text.Normalizer;
import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverter;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.conversion.impl.AbstractToStringConverter;
import org.eclipse.xtext.nodemodel.INode;

/** Composes the accents in names, so that two names that look the same are the same. */
@Singleton
public class NameConverters extends AbstractDeclarativeValueConverterService {
  /** The form in which names are compared. */
  public static String normalize(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  @ValueConverter(rule = "Name")
  public IValueConverter<String> name() {
    return new AbstractToStringConverter<>() {
      @Override
      protected String internalToValue(String written, INode node) {
        return normalize(written);
      }
    };
  }
}
