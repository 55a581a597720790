package org.pgcl.dsl.analysis;

import java.time.Duration;
import java.util.Set;
import java.util.function.BooleanSupplier;

/**
 * What to work out beyond the verdict, and for how long.
 *
 * @param cancelled polled from another thread; once true, the analysis ends as unproved
 */
public record Request(Set<Product> products, Duration timeout, BooleanSupplier cancelled) {

  /** A result that costs extra time. */
  public enum Product {
    PERMISSIVE_STRATEGY,
    DETERMINISTIC_STRATEGY,
    EXPLANATION
  }

  public Request {
    products = Set.copyOf(products);
  }

  public boolean wants(Product product) {
    return products.contains(product);
  }
}
