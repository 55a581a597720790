package org.pgcl.dsl.export.heyvl;

import java.util.Locale;

/** A function that HeyVL lacks, and that an exported file defines if it needs it. */
enum Helper {
  AS_INT("func as_int(v: Int): Int = v"),
  AS_REAL("func as_real(v: Real): Real = v"),
  TO_UINT(
      """
      func to_uint(v: Int): UInt
      axiom to_uint_def forall v: Int @trigger(to_uint(v)). to_uint(v) == ite(v >= 0, v, 0)"""),
  TO_UREAL(
      """
      func to_ureal(v: Real): UReal
      axiom to_ureal_def forall v: Real @trigger(to_ureal(v)). to_ureal(v) == ite(v >= 0, v, 0)"""),
  FLOOR(
      """
      func floor(v: Real): Int
      axiom floor_def forall v: Real @trigger(floor(v)). (floor(v) <= v) && (v < (floor(v) + 1))"""),
  CEIL(
      """
      func ceil(v: Real): Int
      axiom ceil_def forall v: Real @trigger(ceil(v)). (v <= ceil(v)) && (ceil(v) < (v + 1))"""),
  POW_UINT(power(Type.UINT)),
  POW_INT(power(Type.INT)),
  POW_UREAL(power(Type.UREAL)),
  POW_REAL(power(Type.REAL));

  private final String declaration;

  Helper(String declaration) {
    this.declaration = declaration;
  }

  private static String power(Type type) {
    return "func pow_%2$s(b: %1$s, n: UInt): %1$s = ite(n == 0, 1, b * pow_%2$s(b, n - 1))"
        .formatted(type, type.name().toLowerCase(Locale.ROOT));
  }

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  String declaration() {
    return declaration;
  }
}
