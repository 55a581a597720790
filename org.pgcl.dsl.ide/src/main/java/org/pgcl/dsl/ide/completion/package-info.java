/** Proposes names, keywords and snippets. */
package org.pgcl.dsl.ide.completion;
