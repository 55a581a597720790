package org.pgcl.dsl.formatting;

import com.google.inject.Inject;
import com.google.inject.Provider;
import com.google.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import org.eclipse.xtext.formatting2.FormatterRequest;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.formatting2.regionaccess.TextRegionAccessBuilder;
import org.eclipse.xtext.util.ExceptionAcceptor;
import org.pgcl.dsl.syntax.PgclResource;
import org.pgcl.dsl.text.TextEdit;

/** Runs the formatter on whole files, one at a time. */
@Singleton
public final class Formatting {
  private final Provider<IFormatter2> formatters;

  @Inject
  Formatting(Provider<IFormatter2> formatters) {
    this.formatters = formatters;
  }

  /** The edits, in order, that lay out a resource without syntax errors. */
  public synchronized List<TextEdit> edits(PgclResource resource) {
    FormatterRequest request =
        new FormatterRequest()
            .setExceptionHandler(ExceptionAcceptor.THROWING)
            .setTextRegionAccess(new TextRegionAccessBuilder().forNodeModel(resource).create());
    return formatters.get().format(request).stream()
        .map(edit -> new TextEdit(edit.getOffset(), edit.getLength(), edit.getReplacementText()))
        .sorted(Comparator.comparingInt(TextEdit::offset))
        .toList();
  }
}
