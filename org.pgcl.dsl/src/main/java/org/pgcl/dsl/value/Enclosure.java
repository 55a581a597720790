package org.pgcl.dsl.value;

import java.math.BigDecimal;
import org.pgcl.dsl.logic.ExtendedRational;
import org.pgcl.dsl.logic.Rational;

/** Two numbers between which a value surely lies, both included. */
public record Enclosure(ExtendedRational low, ExtendedRational high) {

  static Enclosure of(double low, double high) {
    return new Enclosure(exactly(low), exactly(high));
  }

  static ExtendedRational exactly(double value) {
    return value == Double.POSITIVE_INFINITY
        ? ExtendedRational.INFINITY
        : ExtendedRational.of(Rational.parse(new BigDecimal(value).toPlainString()));
  }

  public boolean isExact() {
    return low.equals(high);
  }

  Enclosure intersect(Enclosure other) {
    return new Enclosure(low.max(other.low), high.min(other.high));
  }
}
