package org.pgcl.dsl.ide;

/** The services that editors add to the language. */
public class PgclIdeModule extends AbstractPgclIdeModule {}
