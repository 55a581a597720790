/**
 * Editor features, free of any editor. Start at {@link org.pgcl.dsl.ide.api.EditorServices}, or at
 * {@link org.pgcl.dsl.ide.api.Lexical} for what needs no parser.
 *
 * <p>Positions are {@code char} offsets into the text as the editor holds it. A list of edits is in
 * order, has no overlaps, refers to the text before any of them, and is one step to undo. No
 * signature names a type from outside this package, {@code org.pgcl.dsl.api} and the JDK.
 */
package org.pgcl.dsl.ide.api;
