package org.pgcl.dsl.ui.fixes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.ide.undo.CreateFileOperation;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;
import org.pgcl.dsl.ide.api.Fix;
import org.pgcl.dsl.ide.api.Snapshot;
import org.pgcl.dsl.ui.Editors;
import org.pgcl.dsl.ui.Texts;
import org.pgcl.dsl.ui.session.Session;

/** Carries out quick fixes. */
final class Fixes {
  private Fixes() {}

  /** Does nothing but say so if the text has changed since the fix was offered. */
  static void apply(ITextEditor editor, Session session, Snapshot offeredBy, Fix fix) {
    Fix.NewFile newFile = fix.newFile();
    if (!session.isCurrent(offeredBy)) {
      Editors.refuse(editor, "The text has changed since this fix was offered");
    } else if (newFile == null) {
      Texts.apply(editor, fix.edits());
    } else {
      try {
        IFile sibling = session.file().orElse(null);
        Editors.open(
            sibling == null ? create(session.location(), newFile) : create(sibling, newFile));
      } catch (CoreException failure) {
        Editors.showFailure(failure);
      }
    }
  }

  /** As an operation of the workspace, which Undo in the Project Explorer takes back. */
  private static IEditorInput create(IFile sibling, Fix.NewFile newFile) throws CoreException {
    IContainer folder = sibling.getParent();
    folder.refreshLocal(IResource.DEPTH_ONE, null);
    String name = newFile.freeName(taken -> folder.findMember(taken) != null);
    IFile file = folder.getFile(IPath.fromOSString(name));
    InputStream content = new ByteArrayInputStream(newFile.text().getBytes(UTF_8));
    try {
      PlatformUI.getWorkbench()
          .getOperationSupport()
          .getOperationHistory()
          .execute(new CreateFileOperation(file, null, content, "Write Strategy"), null, null);
    } catch (org.eclipse.core.commands.ExecutionException failure) {
      throw new CoreException(Status.error("Could not create " + name, failure));
    }
    return new FileEditorInput(file);
  }

  private static IEditorInput create(IFileStore sibling, Fix.NewFile newFile) throws CoreException {
    IFileStore folder = sibling.getParent();
    IFileStore file =
        folder.getChild(newFile.freeName(taken -> folder.getChild(taken).fetchInfo().exists()));
    try (OutputStream output = file.openOutputStream(EFS.NONE, null)) {
      output.write(newFile.text().getBytes(UTF_8));
    } catch (IOException failure) {
      throw new CoreException(Status.error("Could not create " + file, failure));
    }
    return new FileStoreEditorInput(file);
  }
}
