/**
 * The public Java API. Start at {@link org.pgcl.dsl.api.Pgcl}. Every value here is immutable, and
 * no signature names a type from outside this package and the JDK.
 */
package org.pgcl.dsl.api;
