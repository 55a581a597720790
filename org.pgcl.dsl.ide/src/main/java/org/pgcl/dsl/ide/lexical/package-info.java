/** Editor features that read tokens only. */
package org.pgcl.dsl.ide.lexical;
