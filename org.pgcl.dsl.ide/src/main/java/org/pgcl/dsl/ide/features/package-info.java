/** One class for each editor feature that reads the model. */
package org.pgcl.dsl.ide.features;
