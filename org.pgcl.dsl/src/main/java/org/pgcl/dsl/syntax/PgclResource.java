package org.pgcl.dsl.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.xtext.diagnostics.AbstractDiagnostic;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.jspecify.annotations.Nullable;
import org.pgcl.dsl.pgcl.Model;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.text.Encoding;
import org.pgcl.dsl.text.Lines;

/** One file. Its errors hold the first syntax error at most; the validator reports all else. */
public class PgclResource extends LazyLinkingResource {
  private @Nullable Finding syntaxError;

  /** Fills a new resource. */
  public void load(String text) {
    try {
      load(new LazyStringInputStream(text), Map.of());
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  /** The root, which is complete unless there is a {@link #syntaxError()}. */
  public Model model() {
    return (Model) parsed().getRootASTElement();
  }

  public String text() {
    return parsed().getRootNode().getText();
  }

  public Optional<Finding> syntaxError() {
    return Optional.ofNullable(syntaxError);
  }

  private IParseResult parsed() {
    return Objects.requireNonNull(getParseResult(), "the resource is not loaded");
  }

  /** Files in a build are decoded as on the command line, whatever the platform's charset. */
  @Override
  protected Reader createReader(InputStream stream) throws IOException {
    if (stream instanceof LazyStringInputStream given) {
      return new StringReader(given.getString());
    }
    byte[] bytes = stream.readNBytes(Encoding.MAX_BYTES + 1);
    if (bytes.length > Encoding.MAX_BYTES) {
      throw new IOException(Encoding.TOO_LARGE);
    }
    Optional<String> text = Encoding.detect(bytes).decode(bytes);
    return new StringReader(text.orElseThrow(() -> new IOException(Encoding.NOT_TEXT)));
  }

  @Override
  protected void addSyntaxErrors() {
    syntaxError = ParseFailures.first(parsed()).orElse(null);
    if (syntaxError != null) {
      getErrors().add(new SyntaxDiagnostic(syntaxError, parsed().getRootNode()));
    }
  }

  private static final class SyntaxDiagnostic extends AbstractDiagnostic {
    private final Finding finding;
    private final INode root;
    private final Lines lines;

    SyntaxDiagnostic(Finding finding, INode root) {
      this.finding = finding;
      this.root = root;
      this.lines = new Lines(root.getText());
    }

    @Override
    protected INode getNode() {
      return root;
    }

    @Override
    public String getMessage() {
      return IssueData.message(finding);
    }

    @Override
    public String getCode() {
      return finding.code().id();
    }

    @Override
    public String[] getData() {
      return IssueData.of(finding);
    }

    @Override
    public int getOffset() {
      return finding.span().offset();
    }

    @Override
    public int getLength() {
      return finding.span().length();
    }

    @Override
    public int getLine() {
      return lines.line(getOffset());
    }

    @Override
    public int getLineEnd() {
      return lines.line(finding.span().end());
    }

    // Xtext counts columns in chars.
    @Override
    public int getColumn() {
      return getOffset() - lines.start(getOffset()) + 1;
    }

    @Override
    public int getColumnEnd() {
      return finding.span().end() - lines.start(finding.span().end()) + 1;
    }
  }
}
