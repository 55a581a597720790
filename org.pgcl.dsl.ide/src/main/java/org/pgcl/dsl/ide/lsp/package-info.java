/** Adapts the editor services to the Language Server Protocol. Start at {@link StdioServer}. */
package org.pgcl.dsl.ide.lsp;
