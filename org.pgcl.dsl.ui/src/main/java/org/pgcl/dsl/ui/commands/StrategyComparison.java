package org.pgcl.dsl.ui.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import org.eclipse.compare.CompareConfiguration;
import org.eclipse.compare.CompareEditorInput;
import org.eclipse.compare.CompareUI;
import org.eclipse.compare.IEncodedStreamContentAccessor;
import org.eclipse.compare.ITypedElement;
import org.eclipse.compare.structuremergeviewer.DiffNode;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.graphics.Image;
import org.pgcl.dsl.ui.project.ProgramFiles;

/** A program on the left and its strategy on the right, both read-only. */
final class StrategyComparison extends CompareEditorInput {
  private final DiffNode difference;

  StrategyComparison(String name, String program, String strategy) {
    super(new CompareConfiguration());
    difference = new DiffNode(new Side(name, program), new Side(name, strategy));
    setTitle(name + " and its strategy");
    CompareConfiguration configuration = getCompareConfiguration();
    configuration.setLeftLabel(name);
    configuration.setRightLabel("All optimal strategies");
    configuration.setLeftEditable(false);
    configuration.setRightEditable(false);
  }

  @Override
  protected Object prepareInput(IProgressMonitor monitor) {
    return difference;
  }

  private record Side(String name, String text)
      implements ITypedElement, IEncodedStreamContentAccessor {
    @Override
    public String getName() {
      return name;
    }

    @Override
    public String getType() {
      return ProgramFiles.EXTENSION;
    }

    @Override
    public Image getImage() {
      return CompareUI.getImage(getType());
    }

    @Override
    public InputStream getContents() {
      return new ByteArrayInputStream(text.getBytes(UTF_8));
    }

    @Override
    public String getCharset() {
      return UTF_8.name();
    }
  }
}
