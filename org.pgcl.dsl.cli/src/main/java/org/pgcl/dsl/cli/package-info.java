/** The {@code pgcl} command. It reads arguments, calls the public API and shows the results. */
package org.pgcl.dsl.cli;
