package org.pgcl.dsl.ide.completion;

import java.util.Set;

/**
 * What the grammar allows at a place.
 *
 * @param keywords without those that would be mere names there
 * @param target whether an assignment may start
 * @param value whether a name may be read
 */
record Expected(Set<String> keywords, boolean target, boolean value) {}
