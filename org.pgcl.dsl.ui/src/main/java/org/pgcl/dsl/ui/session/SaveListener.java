package org.pgcl.dsl.ui.session;

import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.IFileBufferListener;
import org.eclipse.core.runtime.IPath;

/** Tells when one buffer comes to agree with its file, by a save, a revert or a reload. */
record SaveListener(IFileBuffer watched, Runnable onSave) implements IFileBufferListener {
  @Override
  public void dirtyStateChanged(IFileBuffer buffer, boolean isDirty) {
    if (buffer.equals(watched) && !isDirty) {
      onSave.run();
    }
  }

  @Override
  public void bufferContentReplaced(IFileBuffer buffer) {
    dirtyStateChanged(buffer, false);
  }

  @Override
  public void bufferCreated(IFileBuffer buffer) {}

  @Override
  public void bufferDisposed(IFileBuffer buffer) {}

  @Override
  public void bufferContentAboutToBeReplaced(IFileBuffer buffer) {}

  @Override
  public void stateChanging(IFileBuffer buffer) {}

  @Override
  public void stateValidationChanged(IFileBuffer buffer, boolean isStateValidated) {}

  @Override
  public void underlyingFileMoved(IFileBuffer buffer, IPath path) {}

  @Override
  public void underlyingFileDeleted(IFileBuffer buffer) {}

  @Override
  public void stateChangeFailed(IFileBuffer buffer) {}
}
