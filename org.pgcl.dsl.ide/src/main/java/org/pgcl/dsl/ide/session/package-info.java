/** Documents, their versions, and the threads that check and prove them. */
package org.pgcl.dsl.ide.session;
