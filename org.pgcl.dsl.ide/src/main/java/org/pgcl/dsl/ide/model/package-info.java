/** What the features know of one text: its model, its names and its proof. */
package org.pgcl.dsl.ide.model;
