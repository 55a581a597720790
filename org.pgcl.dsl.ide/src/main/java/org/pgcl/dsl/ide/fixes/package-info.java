/** Quick fixes. */
package org.pgcl.dsl.ide.fixes;
