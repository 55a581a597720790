package org.pgcl.dsl;

/** Sets the language up outside Eclipse; name this class in {@code xtext-maven-plugin}. */
public class PgclStandaloneSetup extends PgclStandaloneSetupGenerated {}
